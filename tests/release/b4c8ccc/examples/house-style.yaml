paper: {size: letter}
defaults: {layout: cross}
