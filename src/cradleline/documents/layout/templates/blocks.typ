// How each block of a document is printed.

#import "theme.typ": *

#let blank(node, height: auto) = block(
  width: 100%,
  height: height,
  fill: amber-tint,
  stroke: (paint: amber-rule, thickness: 0.8pt, dash: "dashed"),
  radius: 3pt,
  inset: 9pt,
  align(
    if height == auto { left } else { center + horizon },
    text(fill: amber, size: 9pt, "[" + node.text + "]"),
  ),
)

#let callout(node) = {
  let is-warning = node.kind == "warning"
  block(
    width: 100%,
    fill: if is-warning { amber-tint } else { tint },
    stroke: (left: 2.5pt + if is-warning { amber-rule } else { accent }),
    inset: (x: 10pt, y: 8pt),
    spacing: 8pt,
    text(size: 9pt, {
      if node.title != "" { block(below: 5pt, sticky: true, strong(node.title)) }
      spans(node.text)
    }),
  )
}

#let key-figures(node) = if node.figures.len() > 0 {
  let count = node.figures.len()
  block(breakable: false, spacing: 12pt, grid(
    columns: (1fr,) * if count <= 4 { count } else { 3 },
    gutter: 7pt,
    fill: tint,
    inset: 9pt,
    ..node.figures.map(figure => {
      set block(spacing: 6pt)
      set par(leading: 0.45em)
      let is-short = figure.value.map(part => part.text.len()).sum(default: 0) <= 11
      block(text(size: 8.5pt, weight: "semibold", figure.label))
      block(above: 8pt, text(
        size: if is-short { 20pt } else { 10pt },
        weight: "semibold",
        fill: accent,
        spans(figure.value),
      ))
      if figure.unit != "" { block(text(size: 8.5pt, figure.unit)) }
      if figure.interval != "" { block(text(size: 8pt, figure.interval)) }
      if figure.remark != "" { block(text(size: 8pt, fill: quiet, figure.remark)) }
    }),
  ))
}

// A block of up to half an upright page moves to the next page whole, and a taller one breaks.
#let kept-together(body) = context {
  let width = if page.flipped { 261mm } else { 174mm }
  block(breakable: measure(body, width: width).height > 130mm, above: 14pt, below: 5pt, body)
}

#let facts(node) = if node.rows.len() > 0 {
  if node.title != "" {
    block(sticky: true, above: 14pt, below: 6pt, text(size: 9pt, weight: "semibold", node.title))
  }
  set text(size: 9pt)
  set par(leading: 0.5em)
  block(below: 12pt, table(
    columns: (32%, 68%),
    stroke: (x: none, y: 0.4pt + rule),
    inset: (left: 0pt, right: 8pt, y: 4.5pt),
    ..node.rows.map(((name, value)) => (text(fill: quiet, name), spans(value))).flatten(),
  ))
}

#let table-part(node, part) = {
  set text(size: node.size * 1pt)
  set par(leading: 0.45em)
  let last = node.rows.len() - 1
  let is-numeric(x) = node.numeric.at(part.positions.at(x))
  let cells = node.rows.enumerate().map(((number, row)) => part.positions.map(position => {
    let content = row.at(position)
    let is-long = content.map(part => part.text.len()).sum(default: 0) > 400
    let is-total = node.has_total and number == last
    table.cell(breakable: is-long, if is-total { strong(spans(content)) } else { spans(content) })
  }))
  table(
    columns: part.widths.map(width => width * 1fr),
    align: (x, y) => {
      let side = if is-numeric(x) { right } else { left }
      side + if y == 0 { bottom } else { top }
    },
    stroke: (x: none, y: 0.4pt + rule),
    fill: (x, y) => if y == 0 { accent } else if node.has_total and y == last + 1 { tint },
    inset: (x, y) => {
      let follows-figures = x > 0 and is-numeric(x - 1) and not is-numeric(x)
      (left: if follows-figures { 7pt } else { 3.5pt }, right: 3.5pt, y: 4pt)
    },
    table.header(..part.positions.map(position => {
      text(fill: white, weight: "semibold", node.header.at(position))
    })),
    ..cells.flatten(),
  )
}

#let data-table(node) = block(above: 14pt, below: 14pt, width: 100%, {
  if node.rows.len() == 0 {
    caption(node)
    block(node.if_empty)
    notes(node.notes)
  } else {
    for (number, part) in node.parts.enumerate() {
      let body = {
        caption(node, suffix: if number > 0 { " (continued)" } else { "" })
        table-part(node, part)
        if number == node.parts.len() - 1 { notes(node.notes) }
      }
      if node.rows.len() > 25 { block(above: 14pt, body) } else { kept-together(body) }
    }
  }
})

#let box-styles = (
  own: (fill: accent, stroke: 0.6pt + accent, ink: white),
  other: (fill: tint, stroke: 0.6pt + rgb("#9db9c2"), ink: ink),
  omitted: (fill: white, stroke: (paint: quiet, thickness: 0.6pt, dash: "dotted"), ink: quiet),
)

#let diagram-row(boxes, chained) = {
  let cells = boxes.map(process => {
    let style = box-styles.at(process.kind)
    grid.cell(fill: style.fill, stroke: style.stroke, inset: 5pt, text(fill: style.ink, {
      text(size: 8pt, weight: "semibold", process.title)
      if process.text != "" { block(above: 4pt, text(size: 7.5pt, process.text)) }
    }))
  })
  let gap = grid.cell(align: center + horizon, if chained { text(fill: quiet, "→") })
  grid(columns: ((1fr,) * boxes.len()).intersperse(14pt), ..cells.intersperse(gap))
}

#let diagram-steps(steps) = {
  set par(leading: 0.4em)
  let arrow = pad(left: 70pt, align(center, text(fill: quiet, size: 11pt, "↓")))
  let rows = steps.map(step => {
    let per-row = calc.ceil(step.boxes.len() / calc.ceil(step.boxes.len() / 5))
    grid(
      columns: (64pt, 1fr),
      column-gutter: 6pt,
      align(horizon, text(size: 8pt, weight: "semibold", fill: accent, step.title)),
      stack(spacing: 5pt, ..step.boxes.chunks(per-row).map(row => diagram-row(row, step.chained))),
    )
  })
  stack(spacing: 4pt, ..rows.intersperse(arrow))
}

#let diagram(node) = block(breakable: false, above: 14pt, below: 14pt, {
  caption(node)
  let frame = if node.boundary != "" { (paint: quiet, thickness: 0.8pt, dash: "dashed") }
  block(stroke: frame, radius: 4pt, inset: 8pt, width: 100%, below: 0pt, {
    if node.boundary != "" { block(below: 7pt, text(size: 8pt, fill: quiet, node.boundary)) }
    diagram-steps(node.steps)
  })
  if node.beyond.len() > 0 { block(inset: 8pt, spacing: 0pt, diagram-steps(node.beyond)) }
  block(above: 7pt, below: 5pt, text(size: 8pt, fill: quiet, for (kind, meaning) in node.legend {
    let style = box-styles.at(kind)
    box(width: 9pt, height: 6pt, fill: style.fill, stroke: style.stroke)
    h(4pt) + meaning + h(12pt)
  }))
  notes(node.notes)
})

#let chart(node) = block(breakable: false, above: 14pt, below: 14pt, {
  caption(node)
  layout(page => {
    let drawn(width) = image(node.file, width: width, alt: node.title)
    let width = calc.min(page.width, node.pixels * 0.75pt)
    let excess = measure(drawn(width)).height / (page.height - 70pt)
    drawn(width / calc.max(excess, 1))
  })
  notes(node.notes)
})

#let picture(node) = block(breakable: false, {
  caption(node)
  let (height, width) = if node.small { (16mm, 45mm) } else { (55mm, 70mm) }
  context {
    let tall = image(node.file, height: height, alt: node.description)
    let wide = image(node.file, width: width, alt: node.description)
    if measure(tall).width <= width { tall } else { wide }
  }
})

#let section-heading(node) = {
  let number = if node.number != "" { (..levels) => node.number }
  [#heading(level: node.level, numbering: number, node.title)#label(node.anchor)]
}

#let paragraph(node) = if node.quiet { notes((node.text,)) } else { par(spans(node.text)) }

#let bullets(node) = (if node.numbered { enum } else { list })(..node.entries.map(spans))

#let printers = (
  heading: section-heading,
  paragraph: paragraph,
  bullets: bullets,
  key_figures: key-figures,
  facts: facts,
  table: data-table,
  callout: callout,
  image: picture,
  figure: chart,
  diagram: diagram,
  blank: blank,
)

#let blocks(nodes) = for (number, node) in nodes.enumerate() {
  let following = nodes.at(number + 1, default: node)
  if node.type == "page_break" {
    pagebreak(weak: true)
  } else if node.type == "paragraph" and following.type == "bullets" {
    // A sentence that introduces a list stays on the list's page.
    block(sticky: true, paragraph(node))
  } else {
    printers.at(node.type)(node)
  }
}
