front:
  - cover: {subtitle: A traveler’s guide, theme: paper}
  - text: {title: Preface, text: "These maps are true.\n# Sources\n- The Hipparcos catalog"}
back:
  - index: {where: mag < 4, unit: ly}
