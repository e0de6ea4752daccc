plates:
  - sky: {site: Nairobi, time: tonight, facing: west}
    series: {dates: 7}
    title: "{weekday} {day} {month}"
    layout: viewmaster
    style: night
