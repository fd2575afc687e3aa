// Jobs of random programs: mostly well typed, so that compiled code runs, and sometimes not.
import {damage} from './dice.js'

const PROLOGUE = `ENTRY {title note} {n} {label}
INTEGERS {i j c0 c1 c2 c3}
STRINGS {s t}
FUNCTION {misc} {"misc" write$ newline$}
FUNCTION {book} {title top$}
FUNCTION {not} {{#0} {#1} if$}
FUNCTION {and} {'skip$ {pop$ #0} if$}
FUNCTION {or.else} {swap$ duplicate$ empty$ 'pop$ {swap$ pop$} if$}
FUNCTION {order} {duplicate$ #3 > {swap$ #1 +} {#2 - swap$} if$ #0 +}
FUNCTION {fan} {duplicate$ #1 + swap$ duplicate$ int.to.str$ swap$ #2 +}
FUNCTION {apply} {#1 swap$ 'skip$ if$}
FUNCTION {reset} {#0 'i := #5 'j := "" 's := "t" 't := "" 'label :=}
READ
`
const BIB = '@misc{a, title={One Two}}\n@book{B, title={x}, note={}}\n@other{c, note={Al and Bo}}\n'

const ANY_TOKEN = `+ - < > = * := add.period$ call.type$ change.case$ chr.to.int$ cite$ duplicate$
  empty$ format.name$ if$ int.to.chr$ int.to.str$ missing$ newline$ num.names$ pop$ preamble$
  purify$ quote$ skip$ stack$ substring$ swap$ text.length$ text.prefix$ top$ type$ warning$ width$
  write$ title note crossref n label i s 'i 's 'n 'label 'title 'not 'skip$ 'pop$ sort.key$ #0 #1
  #-1 "" "a" "u" not and or.else order fan entry.max$`.split(/\s+/)

/** Each rule takes the types before the arrow from the top of the stack, and leaves those after. */
const RULES =
  `>I #0|>I #1|>I #3|>I #-2|>I #2147483647|>I i|>I j|>I n|>S ""|>S "ab c"|>S " "|>S s|>S t
  |>S label|>S cite$|>S type$|>S quote$|>S title "none" or.else|>I note empty$|>I title missing$
  |II>I +|II>I -|II>I <|II>I >|II>I =|SS>I =|SS>S * #1 #40 substring$|I>I not|II>I and|II>II order
  |I>ISI fan|I>S int.to.str$|S>I text.length$|S>I empty$|S>S purify$|S>S add.period$|I> 'i :=
  |I> 'j :=|I> 'n :=|S> 's :=|S> 't :=|S> 'label :=|S> 'sort.key$ :=|S> write$ newline$|S> warning$
  |I> top$|S> top$|I> pop$|S> pop$|I>II duplicate$|S>SS duplicate$|IS>SI swap$|SI>IS swap$
  |II>II swap$|SS>SS swap$|SII>S substring$|> call.type$|I>I {#1 +} apply|I> 'j swap$ swap$ :=`
    .split(/\s*\|/)
    .map((rule) => /^(\w*)>(\w*) (.*)$/.exec(rule).slice(1))

/** Code that starts with a stack of `types` and ends with one of `goal`. */
function typedCode(dice, types, goal, depth) {
  const code = []
  let stack = types
  for (let count = dice.between(0, 9 - 2 * depth); count > 0; count--) {
    if (dice.oneIn(150)) code.push(dice.pick(ANY_TOKEN))
    else if (depth < 3 && dice.oneIn(4)) {
      const nested = dice.pick([branch, branch, loop, pile])(dice, stack, depth)
      code.push(nested.code)
      stack = nested.stack
    } else {
      const [takes, gives, tokens] = dice.pick(RULES.filter(([takes]) => stack.endsWith(takes)))
      code.push(tokens)
      stack = stack.slice(0, stack.length - takes.length) + gives
    }
  }
  for (; !goal.startsWith(stack); stack = stack.slice(0, -1)) code.push('top$')
  for (const type of goal.slice(stack.length)) code.push(type === 'I' ? 'i' : 't')
  return code.join(' ')
}

function branch(dice, stack, depth) {
  const after = stack.slice(0, dice.between(0, stack.length)) + dice.text(['I', 'S'], 2)
  const arm = () => `{${typedCode(dice, stack, after, depth + 1)}}`
  const condition = dice.pick(['i', 'j #2 >', 'note empty$', 's t =', 'n not'])
  return {code: `${condition} ${arm()} ${arm()} if$`, stack: after}
}

/** The counter is touched by nothing else, so the loop ends whatever its parts do. */
function loop(dice, stack, depth) {
  const counter = `c${depth}`
  const midway = dice.oneIn(2) ? stack : stack.slice(0, -1) + dice.text(['I', 'S'], 2)
  const test = `${typedCode(dice, stack, midway, depth + 1)} ${counter} #1 - '${counter} := ${counter}`
  const body = typedCode(dice, midway, stack, depth + 1)
  return {code: `#${dice.between(1, 3)} '${counter} := {${test}} {${body}} while$`, stack: midway}
}

/** Loops that grow and shrink the stack, which only a real stack can serve. */
function pile(_, stack) {
  const repeat = (body) => `#3 'c3 := {c3 #1 - duplicate$ 'c3 :=} {${body}} while$`
  return {code: `s ${repeat('c3 int.to.str$')} ${repeat('*')}`, stack: `${stack}S`}
}

function wildCode(dice, depth) {
  const token = () =>
    depth < 2 && dice.oneIn(8) ? `{${wildCode(dice, depth + 1)}}` : dice.pick(ANY_TOKEN)
  return dice.times(dice.between(0, 10), token).join(' ')
}

export function programJob(dice, size) {
  const cases = dice.times(size, (index) => {
    const command = dice.pick([
      'ITERATE',
      'ITERATE',
      'ITERATE',
      'REVERSE',
      'SORT ITERATE',
      'EXECUTE'
    ])
    const [takes, gives] = dice.times(2, () => dice.text(['I', 'S'], 3))
    const helper = dice.oneIn(4) ? wildCode(dice, 0) : typedCode(dice, takes, gives, 0)
    const main = `${typedCode(dice, '', takes, 1)} g${index} ${typedCode(dice, gives, '', 1)}`
    return `FUNCTION {g${index}} {${helper}}
FUNCTION {f${index}} {${main}}
${dice.oneIn(4) ? 'ITERATE {reset} ' : ''}${command} {f${index}}`
  })
  return {style: `${PROLOGUE}${cases.join('\n')}\n`, bib: BIB}
}

const STYLE_JUNK = [...'{}"#\'%(),= \t\n1-X', '\n\n', '\r\n', 'READ', 'ENTRY']

/** Commands with slips in them. A blank line ends each case, since that is where BibTeX resumes. */
export function damagedStyleJob(dice, size) {
  const cases = dice.times(size, (index) => {
    const command = dice.pick([
      `FUNCTION {F${index}} { #12 top$ "a b" top$ #1 { 'Not top$ } 'skip$ if$ } % note\n\nEXECUTE {f${index}}`,
      `INTEGERS { a${index} b${index} } STRINGS { c${index} }`,
      `FUNCTION {r${index}} { r${index} cite$ top$ }\nITERATE {r${index}} SORT REVERSE {title}`,
      `MACRO {m${index}} {"text"}`
    ])
    return damage(dice, command, STYLE_JUNK, 2)
  })
  const macros = dice.times(5, () => damage(dice, 'MACRO {Jan} {"January"}', STYLE_JUNK, 2))
  return {style: `${[...macros, PROLOGUE, ...cases].join('\n\n')}\n`, bib: BIB}
}
