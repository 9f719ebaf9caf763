// Each chart on a page of its own size, to be saved as pixels.
#set page(width: auto, height: auto, margin: 0pt)
#json(bytes(sys.inputs.content)).map(svg => image(bytes(svg), format: "svg")).join(pagebreak())
