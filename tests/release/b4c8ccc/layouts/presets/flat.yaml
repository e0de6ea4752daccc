description: One flat picture, as large as the page allows.
frames: [both]
