// Each rule's definition is its documentation. `vitest run --update` writes docs/rules.md again.
import {recommended, rules} from 'bib-lint'
import {expect, test} from 'vitest'

const HEAD = `# Lint rules

[Linting](linting.md) says how to set a rule, turn it off for one entry, and write your own.
A rule that is not in the recommended preset is off until you give it a severity, or use the preset \`all\`.
The entries in the examples are invented.
`

const row = (...cells) => `| ${cells.join(' | ')} |`
const table = (head, rows) => [row(...head), row(...head.map(() => '---')), ...rows].join('\n')
const code = (text) => `\`\`\`bibtex\n${text}\n\`\`\``

function summarize(rule) {
  const {id, severity = 'warn', fixable} = rule.definition
  const isRecommended = recommended.plugins.includes(rule)
  return row(`[\`${id}\`](#${id})`, severity, isRecommended ? 'yes' : 'no', fixable ? 'yes' : 'no')
}

function explain({definition: {id, description, options, example, fixable}}) {
  const optionRows = Object.entries(options ?? {}).map(([name, option]) =>
    row(
      `\`${name}\``,
      option.default === undefined ? 'none' : `\`${JSON.stringify(option.default)}\``,
      option.description
    )
  )
  const setting = example?.options ? `, with \`${JSON.stringify(example.options)}\`` : ''
  return [
    `## ${id}`,
    description,
    options && table(['Option', 'Default', 'Meaning'], optionRows),
    example && `Reported${setting}:\n\n${code(example.bad)}`,
    example && `${fixable ? 'After `--fix`' : 'Accepted'}:\n\n${code(example.good)}`
  ].filter(Boolean)
}

test('docs/rules.md is up to date', async () => {
  const all = Object.values(rules)
  const overview = table(['Rule', 'Severity', 'Recommended', 'Fixes'], all.map(summarize))
  const page = `${HEAD}\n${[overview, ...all.flatMap(explain)].join('\n\n')}\n`
  await expect(page).toMatchFileSnapshot('../../../docs/rules.md')
})
