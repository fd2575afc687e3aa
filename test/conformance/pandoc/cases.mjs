// Markdown on which the plugin must find the citations that pandoc finds.
const lines = (strings) =>
  strings.raw[0]
    .trim()
    .replaceAll('‵', '`')
    .replaceAll('⏎', '\n')
    .split(/\n(?=· )/)
    .map((line) => line.slice(2))

export const cases = lines`
· [@a]
· [@a; @b]
· [@a;@b]
· [@a ; @b]
· [ @a ]
· [@a; @b; @c; @d]
· [@a; @a]
· [-@a]
· [-@a; -@b]
· [@a; -@b]
· [see -@a]
· [see-@a]
· [anti-@a]
· [see @a]
· [see, for example, @a]
· [e.g.,@a]
· [e.g., @a]
· [(@a)]
· [cf.@a]
· [see@a]
· [@a, p. 3]
· [@a p. 3]
· [@a,p. 3]
· [@a , p. 3]
· [@a, pp. 33-35, 38]
· [@a, chap. 1 and elsewhere]
· [@a: 33]
· [@a.]
· [@a's view]
· [@a, § 2]
· [@a, 1:2–3]
· [@a, {pp. iv, vi}, with a suffix]
· [@a{ii, A, D-Z}, with a suffix]
· [see @a, p. 3; @b]
· [see @a, p. 3; also @b, chap. 1; but -@c]
· [see @a, *passim*; -@b]
· [*see* @a]
· [**see** also @a, _passim_]
· [@a, ‵code‵]
· [@a, ‵x; y‵]
· [@a, ‵x] y‵]
· [‵@x‵ @a]
· [@a, *x; y*]
· [@a, x\; y]
· [@a, x \] y]
· [@a, x &amp; y]
· [@a, [sic] p. 3]
· [@a, [x; y] p. 3]
· [x [y] @a [z] w]
· [@a [p. 3]]
· [see [this](https://example.org) and @a]
· [@a, and [this](https://example.org)]
· [@a, $x;y$]
· [@a, citing @b]
· [@a, citing @b; @c]
· [@a @b]
· [@a, @b]
· [x [@b] @a]
· [[@a]]
· [*see @a*]
· [@a;⏎@b]
· [see⏎@a,⏎p. 3]
· [x; y @a]
· [@a; x]
· [@a;]
· [;@a]
· [@a; x; @b]
· [@a
· @a]
· [@a; @b
· [@]
· [@ a]
· []
· [x]
· [x; y]
· \[@a]
· [@a\]
· [\@a]
· [\@a; @b]
· [@a] [@b]
· [@a], [@b].
· ([@a])
· word[@a]
· [@a]word
· [@a] (not a link)
· "[@a]"
· @a
· @a says
· As @a says.
· @a and @b
· @a, @b; @c.
· (@a and others)
· "@a"
· @a's
· @a/ @b
· @a—@b
· -@a
· x -@a y
· @a [p. 3]
· @a[p. 3]
· @a  [p. 3]
· @a⏎[p. 3]
· @a [*passim*]
· @a [ p. 3 ]
· @a [, p. 3]
· @a []
· @a [p. 3] and @b [p. 4]
· @a [p. 3; @b]
· @a [p. 3; see @b, p. 4]
· @a [@b]
· @a [see @b]
· @a [-@b, p. 2]
· @a [p. 3, see @b; @c]
· @a [x; y]
· @a [^1]
· @a [x] [y]
· @a [x][y]
· @a [text](https://example.org)
· @a, [p. 3]
· @a says [@b]
· [@okafor2019]
· [@2019okafor]
· [@_a]
· [@a_b]
· [@a__b]
· [@a_]
· [@doe:tex]
· [@doe.tex]
· [-@doe.com]
· [@a-b]
· [@a+b]
· [@a#b]
· [@a$b]
· [@a%b]
· [@a&b]
· [@a?b]
· [@a~b]
· [@a/b]
· [@a>b]
· [@a//b]
· [@a:/b]
· [@a--b]
· [@a..b]
· [@a:-b]
· [@a-]
· [@a=b]
· [@a!b]
· [@DBLP:conf/wds/Abara15]
· [@10.5555/jfq.2019.0312]
· [@https://example.org/a]
· [@Müller2019]
· [@Иванов2020]
· [@田中2022]
· [@a$b; @c$d]
· [@a_b; @c_d]
· [@a~b; @c~d]
· See @a.
· @a...
· @a: yes
· @a? @b!
· @a.b.
· @doe:tex says
· @a--b
· [@{a}]
· [@{a--b}]
· [@{a*b}; @{c*d}]
· [@{a;b}]
· [@{a]b}]
· [@{a{b}c}]
· [@{https://example.org/?x=1&y=2}, p. 3]
· [-@{a.}]
· @{a.} says
· @{a}b
· @{a} [p. 3]
· @{a b}
· @{a
· *[@a]*
· **see [@a, p. 3]**
· *@a*
· **@a** and *@b [p. 3]*
· _see [@a]_
· ~~[@a]~~
· # Heading [@a]
· ## After @a
· Heading [@a]⏎===
· - one [@a]⏎- two @b
· 1. one [@a]⏎2. two [@b]
· > quoted [@a;⏎> @b]
· | x | y |⏎|---|---|⏎| [@a] | @b [p. 3] |
· ![Figure from [@a]](figure.png)
· ![After @a](figure.png)
· One[^1] and [@b].⏎⏎[^1]: See [@a].
· One[^1] two[^2].⏎⏎[^2]: [@b]⏎⏎[^1]: [@a]
· Text [@b].⏎⏎[^unused]: [@a]
· [text [@a]](https://example.org)
· <span>[@a]</span>
· ‵[@a]‵
· ‵@a‵
·     [@a]
· ‵‵‵⏎[@a]⏎‵‵‵
· $[@a]$
· $$⏎@a⏎$$
· <!-- [@a] -->
· <span title="@a">x</span>
· \@a
· name@example.org
· first.last@example.org
· [name@example.org]
· <name@example.org>
· <https://example.org/@a>
· [text](https://example.org/@a)
· [text](https://example.org "@a")
· x...@a
· @
· @ a
· @-a
`

/** Where the plugin differs on purpose: the Markdown, and the keys that it finds there. */
export const differences = [
  {markdown: '[@a](https://example.org)', ours: [], why: 'A link is not a citation'},
  {markdown: 'https://example.org/@a', ours: [], why: 'A URL is not a citation'},
  {markdown: '@a@example.org', ours: [], why: 'An address is not a citation'},
  {markdown: '<code>@a</code>', ours: [], why: 'Code is not a citation'},
  {
    markdown: '[@a][@b]',
    ours: ['[<a>]', '[<b>]'],
    why: 'pandoc takes it for a link with no definition'
  },
  {markdown: 'Look![@a]', ours: ['[<a>]'], why: 'pandoc takes it for an image, and drops the `!`'},
  {
    markdown: '[@a*b; @c*d]',
    ours: ['[<a> *b; <c> *d]'],
    why: 'Emphasis does not start inside a key'
  }
]
