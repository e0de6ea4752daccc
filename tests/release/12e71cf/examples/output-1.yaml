font:
  regular: fonts/Inter-Regular.otf
  fallbacks: [fonts/NotoSansCJK-Regular.ttc]
