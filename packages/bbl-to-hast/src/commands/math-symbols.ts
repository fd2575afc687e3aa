// The math symbols of LaTeX, amssymb and upgreek, for when people type them with no dollar signs.
import {parseCharacters} from '../tex/characters.js'
import {createMacro, undelimited} from '../tex/macro.js'
import type {Table} from '../tex/meaning.js'
import {textToken} from '../tex/token.js'

const symbols = `
  alpha α  beta β  gamma γ  delta δ  epsilon ε  zeta ζ  eta η  theta θ  iota ι  kappa κ  lambda λ
  mu μ  nu ν  xi ξ  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  chi χ  psi ψ  omega ω  Gamma Γ
  Delta Δ  Theta Θ  Lambda Λ  Xi Ξ  Pi Π  Sigma Σ  Phi Φ  Psi Ψ  Omega Ω  times ×  pm ±  sim ∼
  approx ≈  le ≤  leq ≤  ge ≥  geq ≥  to →  rightarrow →  infty ∞  cdot ·  circ ∘  bullet •  ell ℓ
  prime ′  varepsilon ε  vartheta ϑ  varpi ϖ  varrho ϱ  varsigma ς  varphi φ  Upsilon Υ  aleph ℵ
  imath ı  jmath ȷ  wp ℘  Re ℜ  Im ℑ  partial ∂  emptyset ∅  nabla ∇  top ⊤  bot ⊥  triangle △
  forall ∀  exists ∃  neg ¬  lnot ¬  flat ♭  natural ♮  sharp ♯  clubsuit ♣  diamondsuit ♢
  heartsuit ♡  spadesuit ♠  hbar ℏ  surd √  angle ∠  coprod ∐  bigvee ⋁  bigwedge ⋀  biguplus ⨄
  bigcap ⋂  bigcup ⋃  intop ∫  int ∫  prod ∏  sum ∑  bigotimes ⨂  bigoplus ⨁  bigodot ⨀  oint ∮
  bigsqcup ⨆  smallint ∫  triangleleft ◃  triangleright ▹  bigtriangleup △  bigtriangledown ▽
  wedge ∧  vee ∨  land ∧  lor ∨  cap ∩  cup ∪  ddagger ‡  dagger †  sqcap ⊓  sqcup ⊔  uplus ⊎
  amalg ⨿  diamond ⋄  wr ≀  div ÷  odot ⊙  oslash ⊘  otimes ⊗  ominus ⊖  oplus ⊕  mp ∓  bigcirc ◯
  setminus ∖  ast ∗  star ⋆  propto ∝  sqsubseteq ⊑  sqsupseteq ⊒  parallel ∥  mid |  dashv ⊣
  vdash ⊢  nearrow ↗  searrow ↘  nwarrow ↖  swarrow ↙  Leftrightarrow ⇔  Leftarrow ⇐  Rightarrow ⇒
  neq ≠  ne ≠  succ ≻  prec ≺  succeq ⪰  preceq ⪯  supset ⊃  subset ⊂  supseteq ⊇  subseteq ⊆  in ∈
  ni ∋  owns ∋  gg ≫  ll ≪  leftrightarrow ↔  leftarrow ←  gets ←  mapsto ↦  simeq ≃  perp ⊥
  equiv ≡  asymp ≍  smile ⌣  frown ⌢  leftharpoonup ↼  leftharpoondown ↽  rightharpoonup ⇀
  rightharpoondown ⇁  cong ≅  notin ∉  rightleftharpoons ⇌  doteq ≐  hookrightarrow ↪
  hookleftarrow ↩  bowtie ⋈  models ⊨  Longrightarrow ⟹  longrightarrow ⟶  longleftarrow ⟵
  Longleftarrow ⟸  longmapsto ⟼  longleftrightarrow ⟷  Longleftrightarrow ⟺  iff ⟺  ldotp .
  cdotp ·  colon :  cdots ⋯  vdots ⋮  ddots ⋱  lmoustache ⎰  rmoustache ⎱  Vert ‖  vert |
  uparrow ↑  downarrow ↓  updownarrow ↕  Uparrow ⇑  Downarrow ⇓  Updownarrow ⇕  backslash \\
  rangle ⟩  langle ⟨  rbrace }  lbrace {  rceil ⌉  lceil ⌈  rfloor ⌋  lfloor ⌊  lgroup ⟮  rgroup ⟯
  mathsterling £  mathellipsis …  square □  rightsquigarrow ⇝  lozenge ◊  vartriangleright ⊳
  vartriangleleft ⊲  trianglerighteq ⊵  trianglelefteq ⊴  boxdot ⊡  boxplus ⊞  boxtimes ⊠
  blacksquare ■  blacklozenge ⧫  circlearrowright ↻  circlearrowleft ↺  leftrightharpoons ⇋
  boxminus ⊟  Vdash ⊩  Vvdash ⊪  vDash ⊨  twoheadrightarrow ↠  twoheadleftarrow ↞  leftleftarrows ⇇
  rightrightarrows ⇉  upuparrows ⇈  downdownarrows ⇊  upharpoonright ↾  restriction ↾
  downharpoonright ⇂  upharpoonleft ↿  downharpoonleft ⇃  rightarrowtail ↣  leftarrowtail ↢
  leftrightarrows ⇆  rightleftarrows ⇄  Lsh ↰  Rsh ↱  leftrightsquigarrow ↭  looparrowleft ↫
  looparrowright ↬  circeq ≗  succsim ≿  gtrsim ≳  gtrapprox ⪆  multimap ⊸  therefore ∴  because ∵
  doteqdot ≑  Doteq ≑  triangleq ≜  precsim ≾  lesssim ≲  lessapprox ⪅  eqslantless ⪕  eqslantgtr ⪖
  curlyeqprec ⋞  curlyeqsucc ⋟  preccurlyeq ≼  leqq ≦  leqslant ⩽  lessgtr ≶  backprime ‵
  risingdotseq ≓  fallingdotseq ≒  succcurlyeq ≽  geqq ≧  geqslant ⩾  gtrless ≷  sqsubset ⊏
  sqsupset ⊐  bigstar ★  between ≬  blacktriangledown ▼  blacktriangleright ▶  blacktriangleleft ◀
  vartriangle △  blacktriangle ▲  triangledown ▽  eqcirc ≖  lesseqgtr ⋚  gtreqless ⋛  lesseqqgtr ⪋
  gtreqqless ⪌  Rrightarrow ⇛  Lleftarrow ⇚  veebar ⊻  barwedge ⊼  doublebarwedge ⩞
  measuredangle ∡  sphericalangle ∢  varpropto ∝  smallsmile ⌣  smallfrown ⌢  Subset ⋐  Supset ⋑
  Cup ⋓  doublecup ⋓  Cap ⋒  doublecap ⋒  curlywedge ⋏  curlyvee ⋎  leftthreetimes ⋋
  rightthreetimes ⋌  subseteqq ⫅  supseteqq ⫆  bumpeq ≏  Bumpeq ≎  lll ⋘  llless ⋘  ggg ⋙  gggtr ⋙
  circledS Ⓢ  pitchfork ⋔  dotplus ∔  backsim ∽  backsimeq ⋍  complement ∁  intercal ⊺
  circledcirc ⊚  circledast ⊛  circleddash ⊝  lvertneqq ≨  gvertneqq ≩  nleq ≰  ngeq ≱  nless ≮
  ngtr ≯  nprec ⊀  nsucc ⊁  lneqq ≨  gneqq ≩  nleqslant ≰  ngeqslant ≱  lneq ⪇  gneq ⪈  npreceq ⋠
  nsucceq ⋡  precnsim ⋨  succnsim ⋩  lnsim ⋦  gnsim ⋧  nleqq ≰  ngeqq ≱  precneqq ⪵  succneqq ⪶
  precnapprox ⪹  succnapprox ⪺  lnapprox ⪉  gnapprox ⪊  nsim ≁  ncong ≆  diagup ╱  diagdown ╲
  varsubsetneq ⊊  varsupsetneq ⊋  nsubseteqq ⊈  nsupseteqq ⊉  subsetneqq ⫋  supsetneqq ⫌
  varsubsetneqq ⫋  varsupsetneqq ⫌  subsetneq ⊊  supsetneq ⊋  nsubseteq ⊈  nsupseteq ⊉  nparallel ∦
  nmid ∤  nshortmid ∤  nshortparallel ∦  nvdash ⊬  nVdash ⊮  nvDash ⊭  nVDash ⊯  ntrianglerighteq ⋭
  ntrianglelefteq ⋬  ntriangleleft ⋪  ntriangleright ⋫  nleftarrow ↚  nrightarrow ↛  nLeftarrow ⇍
  nRightarrow ⇏  nLeftrightarrow ⇎  nleftrightarrow ↮  divideontimes ⋇  varnothing ∅  nexists ∄
  Finv Ⅎ  Game ⅁  mho ℧  eth ð  eqsim ≂  beth ℶ  gimel ℷ  daleth ℸ  lessdot ⋖  gtrdot ⋗  ltimes ⋉
  rtimes ⋊  shortmid ∣  shortparallel ∥  smallsetminus ∖  thicksim ∼  thickapprox ≈  approxeq ≊
  succapprox ⪸  precapprox ⪷  curvearrowleft ↶  curvearrowright ↷  digamma ϝ  varkappa ϰ  Bbbk 𝕜
  hslash ℏ  backepsilon ∍  ulcorner ⌜  urcorner ⌝  llcorner ⌞  lrcorner ⌟  dashrightarrow ⇢
  dashleftarrow ⇠  Box □  Diamond ◊  leadsto ⇝  lhd ⊲  unlhd ⊴  rhd ⊳  unrhd ⊵  Join ⋈  lvert |
  rvert |  lVert ‖  rVert ‖  varGamma 𝛤  varDelta 𝛥  varTheta 𝛩  varLambda 𝛬  varXi 𝛯  varPi 𝛱
  varSigma 𝛴  varUpsilon 𝛶  varPhi 𝛷  varPsi 𝛹  varOmega 𝛺  implies ⟹  impliedby ⟸  And &  dotsi ⋯
  dotsb ⋯  dotsm ⋯  dotso …  dotsc …  iint ∬  iiint ∭  iiiint ⨌  idotsint ∫⋯∫  upalpha α  upbeta β
  upgamma γ  updelta δ  upepsilon ϵ  upzeta ζ  upeta η  uptheta θ  upiota ι  upkappa κ  uplambda λ
  upmu μ  upnu ν  upxi ξ  uppi π  uprho ρ  upsigma σ  uptau τ  upupsilon υ  upphi ϕ  upchi χ
  uppsi ψ  upomega ω  lt <  gt >  coloneqq ≔  eqqcolon ≕  llbracket ⟦  rrbracket ⟧  omicron ο
  oiint ∯  male ♂  female ♀  diameter ⌀  permil ‰  astrosun ☉  lightning ↯  mapsfrom ↤  centerdot ⋅
  dasharrow ⇢  hdots …  mathdollar $  mathsection §  mathparagraph ¶  mathunderscore _
  varbigtriangleup △  varbigtriangledown ▽  ointop ∮  arrowvert |  Arrowvert ‖  bracevert |
  Upgamma Γ  Updelta Δ  Uptheta Θ  Uplambda Λ  Upxi Ξ  Uppi Π  Upsigma Σ  Upphi Φ  Uppsi Ψ
  Upomega Ω  Upupsilon Υ`

const functions = `
  arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim ln log max
  min Pr sec sin sinh sup tan tanh liminf limsup`

/** They are built-in macros, so inside a formula the names are left to Temml. */
export function mathSymbols(): Table {
  const texts = [
    ...parseCharacters(symbols),
    ...parseCharacters(functions.replace(/\w+/g, '$& $&'))
  ]
  const signature = undelimited(0)
  return Object.fromEntries(
    texts.map(([name, text]) => [name, createMacro(signature, [textToken(text)], 'built-in')])
  )
}
