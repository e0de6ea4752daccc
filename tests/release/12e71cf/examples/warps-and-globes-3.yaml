sky: Orion
stars: {where: mag <= 4.5}
layout: flat
orientation: landscape
warp: {anamorphic: {mirror: cylinder, radius: 30mm, eye_height: 350mm, eye_distance: 300mm}}
