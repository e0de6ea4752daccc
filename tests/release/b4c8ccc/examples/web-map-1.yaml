camera:
  from: [8.8, -15.3, 8.2]
  at: [0, 0, 0]
  up: [0, 0, 1]
  fov: 32
