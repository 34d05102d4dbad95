# Japanese public bodies and public services.
# The format is described in docs/brands.md.

- id: nta
  name: 国税庁
  name_en: National Tax Agency
  category: government
  site: https://www.nta.go.jp
  services: [e-Tax, イータックス, 国税電子申告・納税システム]
  everyday: [税務署, 国税局]
  domains: [nta.go.jp]

- id: soumu
  name: 総務省
  name_en: Ministry of Internal Affairs and Communications
  category: government
  site: https://www.soumu.go.jp
  names: [総務省統計局]
  services: [マイナポイント, マイナポイント事務局, 国勢調査, 国勢調査オンライン]
  domains: [soumu.go.jp, stat.go.jp, e-stat.go.jp]

- id: nenkin
  name: 日本年金機構
  name_en: Japan Pension Service
  category: government
  site: https://www.nenkin.go.jp
  services: [ねんきんネット, ねんきん定期便]
  everyday: [年金事務所]
  domains: [nenkin.go.jp]

- id: mhlw
  name: 厚生労働省
  name_en: "Ministry of Health, Labour and Welfare"
  category: government
  site: https://www.mhlw.go.jp
  names: [厚労省]
  services: [コロナワクチンナビ]
  everyday: [ハローワーク]
  domains: [mhlw.go.jp]
