editions:
  english: {title: The near stars}
  french: {language: fr, title: Les étoiles proches}
plates:
  - stars: {nearest: 30}
