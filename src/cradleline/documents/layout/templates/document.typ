// The pages of a document: its cover, its contents, and its blocks under a running header.

#import "theme.typ": *
#import "blocks.typ": blank, blocks, facts

#let data = json("document.json")

#set document(title: data.kind + ": " + data.title, date: none)
#set text(font: ("Source Sans Pro", "Libertinus Serif"), size: 10pt, fill: ink, lang: "en")
#set par(leading: 0.58em, spacing: 0.95em)
#set strong(delta: 200)
#set list(indent: 2pt, spacing: 0.75em, marker: text(fill: accent, "•"))
#set enum(indent: 2pt, spacing: 0.75em)

// A word that is too long for its column, such as an id, may break after a hyphen, a slash or an
// underscore, and otherwise after every 14 letters.
#show regex("\S{23,}"): word => {
  word.text.matches(regex("[^\-/_]{1,14}[\-/_]?|[\-/_]")).map(piece => piece.text).join(box())
}

#show heading: it => {
  let size = (15pt, 11.5pt, 10pt).at(calc.min(it.level, 3) - 1)
  set text(size: size, weight: "semibold", fill: if it.level <= 2 { accent } else { ink })
  block(
    sticky: true,
    width: 100%,
    above: if it.level == 1 { 24pt } else { 16pt },
    below: if it.level == 1 { 11pt } else { 8pt },
    stroke: if it.level == 1 { (bottom: 0.8pt + accent) },
    inset: (bottom: if it.level == 1 { 6pt } else { 0pt }),
    {
      if it.numbering != none { (it.numbering)() + h(0.7em) }
      it.body
    },
  )
}

#let shortened(line, most) = {
  let letters = line.replace("\n", " ").clusters()
  if letters.len() <= most { letters.join() } else { letters.slice(0, most).join() + "…" }
}

#set page(
  paper: "a4",
  margin: (x: 18mm, top: 24mm, bottom: 20mm),
  header: grid(
    columns: (1fr, auto),
    column-gutter: 10pt,
    align: horizon,
    text(size: 8pt, fill: quiet, strong(data.kind) + h(0.8em) + shortened(data.title, 60)),
    data.marks.map(mark).join(h(4pt)),
  ),
  footer: context text(size: 7.5pt, fill: quiet, grid(
    columns: (1fr, auto),
    column-gutter: 14pt,
    shortened(data.footer, 240),
    [Page #counter(page).display() of #counter(page).final().first()],
  )),
)

#let cover-picture(node, height) = if node.type == "blank" {
  blank(node, height: height)
} else {
  image(node.file, width: 100%, height: height, fit: "contain", alt: node.description)
}

#let logo(node) = if node.type == "blank" {
  block(width: 62mm, blank(node))
} else {
  context {
    let tall = image(node.file, height: 17mm, alt: node.description)
    let wide = image(node.file, width: 62mm, alt: node.description)
    if measure(tall).width <= 62mm { tall } else { wide }
  }
}

#let cover-head(cover, extra-height: 0pt) = {
  block(below: 8mm, grid(
    columns: (auto, 1fr),
    align: (left + horizon, right + horizon),
    if cover.logo != none { logo(cover.logo) } else { v(12mm) },
    data.marks.map(word => mark(word, size: 9pt)).join(h(5pt)),
  ))
  let inset = (top: 11mm + extra-height, bottom: 11mm)
  block(width: 100%, fill: accent, outset: (x: 18mm), inset: inset, below: 7mm, {
    set text(fill: white)
    set par(leading: 0.4em)
    block(below: 14pt, text(size: 15pt, data.kind))
    let size = if data.title.len() < 60 { 28pt } else { 18pt }
    block(text(size: size, weight: "semibold", data.title))
    if cover.subtitle.len() > 0 { block(above: 14pt, text(size: 11pt, spans(cover.subtitle))) }
  })
}

// The picture takes the room that the rest of the cover leaves. Without one, the title's band does.
#page(header: none, margin: (top: 16mm), context {
  let cover = data.cover
  let foot = facts(cover.facts) + blocks(cover.blocks)
  let room = 245mm - measure(cover-head(cover) + foot, width: 174mm).height
  if cover.picture == none {
    cover-head(cover, extra-height: calc.max(0mm, calc.min(room, 75mm)))
  } else {
    cover-head(cover)
    let tallest = if cover.picture.type == "blank" { 75mm } else { 105mm }
    block(below: 7mm, cover-picture(cover.picture, calc.max(22mm, calc.min(room, tallest))))
  }
  foot
})

#let contents-entry(entry) = {
  let is-main = entry.level == 1
  set text(size: 9pt) if not is-main
  set text(weight: "semibold") if is-main
  block(above: if is-main { 10pt } else { 5.5pt }, below: 0pt, link(label(entry.anchor), grid(
    columns: (26pt, 1fr, 18pt),
    text(fill: accent, entry.number),
    entry.title + h(4pt) + box(width: 1fr, text(fill: rule, repeat(gap: 2pt, "."))),
    align(right + bottom, context counter(page).at(label(entry.anchor)).first()),
  )))
}

#if data.contents.len() > 0 {
  heading(outlined: false, "Contents")
  let entries = data.contents.map(contents-entry)
  if entries.len() <= 54 { entries.join() } else { columns(2, gutter: 18pt, entries.join()) }
  if entries.len() > 16 { pagebreak(weak: true) } else { v(14pt) }
}

// `section_pages` reads this list of each section's key and page.
#context [#metadata(
  query(heading).filter(it => it.has("label")).map(it => (str(it.label), it.location().page())),
)<_section_pages>]

#for run in data.runs {
  if run.landscape { page(flipped: true, blocks(run.blocks)) } else { blocks(run.blocks) }
}
