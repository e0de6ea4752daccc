paper: {size: a2, poster: {size: a4, overlap: 10mm}}
