stars: {within: 11ly}
links: {tree: true}
layout: {preset: autostereogram, autostereogram: {period: 30mm, colors: [navy, gold, white], seed: 7}}
