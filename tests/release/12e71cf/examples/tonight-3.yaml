plates:
  - sky: {site: Santiago, time: 2027-07-01 21:00, refraction: true}
    stars: {where: mag <= 4.5 and alt > 20}
    labels: {where: mag < 1.5, text: "{name} {alt:.0f}°"}
    guides: [alt_az: 15, figures, equator]
    tables: [stars: {where: mag < 2, columns: [name, mag, alt, az]}]
