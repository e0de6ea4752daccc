paper: {size: a5, booklet: true}          # printed on A4
