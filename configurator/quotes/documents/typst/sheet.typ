#import "style.typ": *

#let notice(item) = {
  let tone = tones.at(item.kind)
  block(width: 100%, spacing: 5pt, inset: 6pt, fill: tone.tint, stroke: (left: 2pt + tone.colour), {
    if item.lead != "" { bold(item.lead) + " " }
    item.text
  })
}

#let used(check) = if check.percent != none {
  box(width: 18mm, height: 4pt, baseline: -1pt, radius: 2pt, fill: hairline.paint, align(left,
    rect(width: calc.min(check.percent, 100) * 1%, height: 4pt, radius: 2pt, fill: tones.at(check.status).colour)))
  box(width: 12mm, check.used)
}

#let checks(items) = {
  let row(..cells) = grid(columns: (1fr, 16mm, 26mm, 26mm, 36mm), align: (left, left, right, right, right), ..cells)
  block(below: 4pt, sticky: true, row(..words.checks.map(eyebrow)))
  for check in items {
    block(spacing: 0pt, stroke: (top: hairline), inset: (y: 4.5pt), breakable: false, {
      row(bold(check.title), status(check.status, size: 7pt), check.demand, check.limit, used(check))
      block(above: 5.5pt, text(size: 7pt, {
        if check.formula != "" { check.formula + "\n" }
        if check.note != "" { text(weight: if check.status == "pass" { 400 } else { 600 }, check.note) + " " }
        text(fill: muted, check.source)
      }))
    })
  }
}

#let form(items) = grid(
  columns: (8mm, 34mm, 1fr), inset: (top: 5pt, bottom: 3pt), align: (left, left, right),
  stroke: (x, y) => if x == 2 { (bottom: 0.5pt + rgb("#8695a5")) },
  ..items.map(((symbol, label, value, unit)) => {
    (text(fill: muted, symbol), label, if value == "" { text(fill: muted, "\u{a0}" + unit) } else { bold(value) })
  }).flatten(),
)

#let steps(items) = grid(
  columns: (32mm, 1fr), inset: (y: 3.5pt), stroke: (top: hairline),
  ..items.map(((label, value)) => (pad(right: 6pt, bold(label)), value)).flatten(),
)

#let part(content) = {
  let title = if content.title == "" { block(above: 13pt, below: 6pt, text(size: 9.5pt, "\u{a0}")) } else {
    heading(level: 2, outlined: false, content.title)
  }
  if content.kind == "chart" {
    let chart = content.items.first()
    block(breakable: false, width: 84mm, {
      title
      block(above: 0pt, below: 4pt, image(bytes(chart.svg), format: "svg", width: 100%, alt: content.title))
      text(size: 7pt, fill: muted, chart.caption)
    })
  } else {
    title
    let draw = (lines: lines, checks: checks, form: form, steps: steps, list: items => list(..items))
    draw.at(content.kind)(content.items)
  }
}

// A generous count of a column's lines of text, which is much quicker than measuring it.
#let length(parts) = parts.filter(part => part.kind != "chart").map(part => 2 + part.items.map(item => {
  let words = (item,).flatten().filter(cell => type(cell) == str).join(default: "")
  1 + words.matches("\n").len() + calc.quo(words.len(), 48)
}).sum()).sum(default: 0)

#let sheet(content) = {
  set text(size: 8pt)
  show heading.where(level: 1): set text(size: 15pt, weight: 700)
  show heading.where(level: 2): set text(size: 9.5pt, weight: 600)
  show heading.where(level: 2): set block(above: 13pt, below: 6pt)
  block(below: 7pt, eyebrow(content.eyebrow))
  grid(columns: (1fr, auto), column-gutter: 8mm, align: horizon,
    heading(content.title), if content.verdict != "" { status(content.verdict, size: 10pt) })
  if content.subtitle != "" { block(above: 7pt, text(fill: muted, content.subtitle)) }
  if content.facts != () {
    block(above: 12pt, below: 10pt, grid(columns: content.facts.len(), column-gutter: 1fr,
      ..content.facts.map(((label, value)) => stacked(quiet(label), text(size: 9.5pt, weight: 600, value)))))
  }
  content.notices.map(notice).join()
  for row in content.rows {
    let columns = row.map(parts => parts.map(part).join())
    let short = row.len() == 2 and row.all(parts => length(parts) < 46)
    block(above: 13pt, width: 100%, breakable: not short, if row.len() == 1 { columns.first() } else {
      grid(columns: (1fr, 1fr), column-gutter: 6mm, ..columns)
    })
  }
  block(above: 11pt, text(size: 7pt, fill: muted, content.closing))
}
