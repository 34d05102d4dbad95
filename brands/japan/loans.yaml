# Japanese consumer lenders.
# The format is described in docs/brands.md.

- id: aiful
  name: アイフル
  name_en: AIFUL
  category: loan
  group: aiful
  site: https://www.aiful.co.jp
  domains: [aiful.co.jp]

- id: promise
  name: プロミス
  name_en: SMBC Consumer Finance
  category: loan
  group: smbc
  site: https://cyber.promise.co.jp
  names: [SMBCコンシューマーファイナンス]
  everyday: [プロミス, PROMISE]
  domains: [promise.co.jp, smbc-cf.com]
