title: Our corner of space
author: A. Stargazer
date: 2030-12-31
output: corner.pdf                  # and corner-cover.pdf
pdfx: shop.icc
paper:
  size: a4
  inner_margin: 16mm
  bleed: 3mm
  binding: {thickness: 0.12mm, multiple: 4}
front:
  - cover: {subtitle: The nearest stars in depth, back_text: "A few words for the back of the book."}
plates:
  - stars: {within: 4pc}
