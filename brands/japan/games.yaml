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
  domains: [nintendo.com, nintendo.co.jp, nintendo.net, nintendo-europe.com, nintendo.co.uk, nintendo.de]

- id: square-enix
  name: スクウェア・エニックス
  name_en: Square Enix
  category: game
  site: https://www.jp.square-enix.com
  names: [スクエニ]
  services: [スクウェア・エニックス アカウント, ドラゴンクエストX, ファイナルファンタジーXIV, FINAL FANTASY XIV]
  domains: [square-enix.com, square-enix.co.jp, finalfantasyxiv.com, dqx.jp, square-enix-games.com]

- id: bandai-namco
  name: バンダイナムコ
  name_en: Bandai Namco
  category: game
  site: https://www.bandainamcoent.co.jp
  names: [バンダイ]
  services: [バンダイナムコID, プレミアムバンダイ]
  domains: [bandainamcoent.co.jp, bandainamcoid.com, p-bandai.jp, bandai.co.jp, bandainamco.co.jp, bandainamcoent.com]

- id: konami
  name: コナミ
  name_en: KONAMI
  category: game
  site: https://www.konami.com
  services: [KONAMI ID, e-amusement]
  domains: [konami.com, konami.net, konami.jp, eagate.573.jp]

- id: sega
  name: セガ
  name_en: SEGA
  category: game
  site: https://www.sega.jp
  services: [SEGA ID]
  everyday: [セガ, SEGA]
  domains: [sega.jp, sega.co.jp, sega.com]

- id: capcom
  name: カプコン
  name_en: CAPCOM
  category: game
  site: https://www.capcom.co.jp
  services: [CAPCOM ID]
  domains: [capcom.co.jp, capcom.com, capcom-games.com, e-capcom.com]

- id: pokemon-center
  name: ポケモンセンター
  name_en: Pokémon Center
  category: game
  site: https://www.pokemoncenter-online.com
  services: [ポケモンセンターオンライン, ポケモントレーナークラブ]
  everyday: [ポケモン]
  domains: [pokemoncenter-online.com, pokemon.co.jp, pokemon.com, pokemoncenter.com, pokemon.jp]

- id: gametrade
  name: ゲームトレード
  name_en: GameTrade
  category: game
  everyday: [GameTrade]
  domains: [gametrade.jp]

- id: hangame
  name: ハンゲーム
  name_en: Hangame
  category: game
  site: https://www.hange.jp
  everyday: [ハンゲ]
  domains: [hange.jp]
