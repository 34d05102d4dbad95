# Japanese electricity, gas and water suppliers.
# The format is described in docs/brands.md.

- id: tepco
  name: 東京電力
  name_en: TEPCO
  category: utility
  site: https://www.tepco.co.jp
  names: [東京電力エナジーパートナー, 東京電力ホールディングス, 東京電力パワーグリッド, Tokyo Electric Power]
  services: [くらしTEPCO, くらしTEPCO web, でんき家計簿]
  everyday: [東電]
  domains: [tepco.co.jp]

- id: tokyo-gas
  name: 東京ガス
  name_en: Tokyo Gas
  category: utility
  site: https://www.tokyo-gas.co.jp
  names: [東京瓦斯]
  services: [myTOKYOGAS]
  domains: [tokyo-gas.co.jp]
