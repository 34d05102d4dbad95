# Japanese social networks, software and other online services.
# The format is described in docs/brands.md.

- id: line
  name: LINE
  category: social
  group: ly
  site: https://www.line.me
  names: [LINEヤフー, LINE Corporation]
  services: [LINE Pay, LINEアカウント, LINEギフト, LINE STORE, LINEマンガ, LINE MUSIC]
  everyday: [LINE]
  domains: [line.me, lycorp.co.jp, linecorp.com, line.biz, lycbiz.com]
