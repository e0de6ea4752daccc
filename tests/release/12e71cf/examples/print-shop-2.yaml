title: Our corner of space
date: 2030-12-31
pdfx: {profile: PSOcoated_v3.icc, condition: FOGRA51, intent: relative}
