plates:
  - series: {epochs: [-100000, 2000, 100000]}
    title: The Big Dipper in {year}
    sky: {center: [12h35m, 56], radius: 19}
    stars: {where: mag <= 5.5}
    guides: [asterisms: Big Dipper]
    labels: {where: con == "UMa" and mag < 2.5}
    furniture: [title, border, fusion_dots]
    layout: {preset: cross, per_page: 3}
