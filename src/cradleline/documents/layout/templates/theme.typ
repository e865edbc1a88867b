// The colours, and running text. Every string comes from JSON, and is shown as it is.

#let ink = rgb("#1c2830")
#let quiet = rgb("#566570")
#let accent = rgb("#17566b")
#let tint = rgb("#edf4f6")
#let rule = rgb("#d3dce1")
#let amber = rgb("#8a5a00")
#let amber-tint = rgb("#fff3d1")
#let amber-rule = rgb("#d99a1b")
#let red = rgb("#b3261e")
#let tones = (good: rgb("#1f7a4d"), bad: red, caution: amber, quiet: quiet)

#let span(part) = {
  if part.style == "plain" {
    part.text
  } else if part.style == "strong" {
    strong(part.text)
  } else if part.style == "blank" {
    highlight(fill: rgb("#ffe79a"), extent: 1pt, text(fill: rgb("#6b4400"), "[" + part.text + "]"))
  } else if part.style == "link" {
    link(label(part.anchor), text(fill: accent, part.text))
  } else {
    let weight = if part.style == "quiet" { "regular" } else { "semibold" }
    text(fill: tones.at(part.style), weight: weight, part.text)
  }
}

#let spans(parts) = parts.map(span).join()

#let notes(texts) = for note in texts {
  block(above: 5pt, below: 5pt, text(size: 8pt, fill: quiet, spans(note)))
}

#let caption(node, suffix: "") = if node.title != "" {
  block(sticky: true, above: 14pt, below: 6pt, text(size: 9pt, weight: "semibold", {
    text(fill: accent, node.label)
    h(0.6em)
    node.title + suffix
  }))
}

#let mark(word, size: 7pt) = {
  let is-secret = lower(word).starts-with("confidential")
  box(
    fill: if is-secret { red } else { amber-tint },
    stroke: 0.5pt + if is-secret { red } else { amber-rule },
    radius: 2pt,
    inset: (x: 0.6 * size, y: 0.4 * size),
    text(size: size, weight: "bold", fill: if is-secret { white } else { amber }, upper(word)),
  )
}
