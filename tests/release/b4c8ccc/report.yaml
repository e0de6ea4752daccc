# What to add to `build job.yaml`, and the fields of the job's report with their types.
arguments: []
fields:
  job: text
  output: text
  status: text
  pages: whole
  files: [text]
  changed_pages: [whole]
  warnings: list
  plates:
    - title: text
      page: whole
      stars: whole
      links: whole
      changed: flag
      labels: {placed: whole, dropped: whole}
      parallax: {near: number, far: number, vertical: number}
      frames: [{eye: text, x: number, y: number, width: number, height: number, rotation: number}]
