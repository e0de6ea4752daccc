catalogs:
  gaia: downloads/gaia-*.csv.gz
  colonies: {path: colonies.csv, columns: {name: System, x: East, y: North, z: Up}, unit: ly, frame: galactic}
  stations:
    - {name: Haven, at: [1, 2, 0], owner: League}
    - {name: Relay, ra: 6h50m, dec: -12d, dist: 9ly}
