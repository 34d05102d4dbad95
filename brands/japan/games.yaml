# Japanese game makers and game services.
# The format is described in docs/brands.md.

- id: nintendo
  name: 任天堂
  name_en: Nintendo
  category: game
  site: https://www.nintendo.com
  names: [ニンテンドー]
  services: [ニンテンドーアカウント, Nintendo Account, Nintendo Switch Online, マイニンテンドー, My Nintendo,
    ニンテンドーeショップ, Nintendo eShop]
  domains: [nintendo.com, nintendo.co.jp, nintendo.net, nintendo.co.uk, nintendo.de]
