# Streaming, media and games outside Japan. The format is described in docs/brands.md.

- id: netflix
  name: Netflix
  category: media
  site: https://www.netflix.com/
  site_ja: https://www.netflix.com/jp/
  names: [ネットフリックス]
  domains: [netflix.com, nflxext.com]

- id: spotify
  name: Spotify
  category: media
  site: https://www.spotify.com/
  site_ja: https://www.spotify.com/jp/
  names: [スポティファイ]
  domains: [spotify.com, spoti.fi]
  senders: [spotifymail.com]

- id: youtube
  name: YouTube
  category: media
  group: google
  site: https://www.youtube.com/
  names: [ユーチューブ]
  services: [YouTube Premium]
  domains: [youtube.com, youtu.be]

- id: disney
  name: Disney
  category: media
  group: disney
  site: https://www.disneyplus.com/
  site_ja: https://www.disney.co.jp/
  names: [Disney Plus, ディズニープラス, Walt Disney Company]
  services: [MyDisney]
  everyday: [Disney, ディズニー]
  domains: [disneyplus.com, disney.com, disney.co.jp, disney.co.uk, disney.de, disney.fr, d23.com, mydisney.com,
    disneyaccount.com, disneystore.com, disney.go.com, disneyworld.disney.go.com]

- id: steam
  name: Steam
  category: game
  site: https://store.steampowered.com/
  names: [Steam Community, Steam Support, Valve Corporation]
  services: [Steam Guard]
  everyday: [Steam, スチーム]
  domains: [steampowered.com, steamcommunity.com, valvesoftware.com]

- id: hulu
  name: Hulu
  category: media
  site: https://www.hulu.com/
  site_ja: https://www.hulu.jp/
  names: [フールー]
  domains: [hulu.com, hulu.jp]
  senders: [hulumail.com]

- id: hbo-max
  name: HBO Max
  category: media
  everyday: [HBO]
  domains: [hbomax.com, max.com, hbo.com]

- id: paramount-plus
  name: Paramount Plus
  category: media
  site: https://www.paramountplus.com/
  everyday: [Paramount]
  domains: [paramountplus.com, paramount.com]

- id: peacock
  name: Peacock TV
  category: media
  names: [Peacock Premium]
  everyday: [Peacock]
  domains: [peacocktv.com]

- id: siriusxm
  name: SiriusXM
  category: media
  site: https://www.siriusxm.com/
  domains: [siriusxm.com, siriusxm.ca]

- id: dazn
  name: DAZN
  category: media
  site_ja: https://www.dazn.com/ja-JP/
  names: [ダゾーン]
  domains: [dazn.com]

- id: crunchyroll
  name: Crunchyroll
  category: media
  domains: [crunchyroll.com]

- id: deezer
  name: Deezer
  category: media
  domains: [deezer.com]

- id: audible
  name: Audible
  category: media
  group: amazon
  site_ja: https://www.audible.co.jp/
  everyday: [Audible]
  domains: [audible.com, audible.co.jp, audible.co.uk, audible.de, audible.fr]

- id: roku
  name: Roku Inc
  category: media
  everyday: [Roku]
  domains: [roku.com]

- id: sky
  name: Sky
  category: media
  names: [Sky Deutschland, Sky Broadband]
  everyday: [Sky]
  domains: [sky.com, sky.de, sky.it, sky.at]

- id: canal-plus
  name: Canal Plus
  category: media
  domains: [canalplus.com]

- id: videoland
  name: Videoland
  category: media
  domains: [videoland.com]

- id: viaplay
  name: Viaplay
  category: media
  domains: [viaplay.com, viaplay.se, viaplay.dk, viaplay.no, viaplay.fi]

- id: globoplay
  name: Globoplay
  category: media
  domains: [globoplay.globo.com]

- id: twitch
  name: Twitch
  category: media
  everyday: [Twitch]
  domains: [twitch.tv]

- id: soundcloud
  name: SoundCloud
  category: media
  domains: [soundcloud.com]

- id: patreon
  name: Patreon
  category: media
  domains: [patreon.com]

- id: onlyfans
  name: OnlyFans
  category: media
  domains: [onlyfans.com]

- id: xbox
  name: Xbox
  category: game
  group: microsoft
  site_ja: https://www.xbox.com/ja-JP/
  services: [Xbox Game Pass]
  domains: [xbox.com]

- id: minecraft
  name: Minecraft
  category: game
  group: microsoft
  everyday: [Mojang]
  domains: [minecraft.net, mojang.com]

- id: epic-games
  name: Epic Games
  category: game
  services: [Fortnite]
  domains: [epicgames.com, fortnite.com, unrealengine.com]

- id: riot-games
  name: Riot Games
  category: game
  names: [ライアットゲームズ]
  services: [League of Legends, VALORANT]
  domains: [riotgames.com, leagueoflegends.com, playvalorant.com]

- id: blizzard
  name: Blizzard Entertainment
  category: game
  group: blizzard
  names: [Battle.net]
  services: [World of Warcraft]
  domains: [blizzard.com, battle.net]

- id: electronic-arts
  name: Electronic Arts
  category: game
  names: [EA Sports]
  domains: [ea.com]

- id: ubisoft
  name: Ubisoft
  category: game
  domains: [ubisoft.com, ubi.com]

- id: roblox
  name: Roblox
  category: game
  names: [ロブロックス]
  domains: [roblox.com]

- id: rockstar-games
  name: Rockstar Games
  category: game
  domains: [rockstargames.com]

- id: jagex
  name: Jagex
  category: game
  services: [RuneScape]
  domains: [jagex.com, runescape.com]

- id: hoyoverse
  name: HoYoverse
  category: game
  domains: [hoyoverse.com, hoyolab.com]

- id: starz
  name: Starz
  category: media
  everyday: [Starz]
  domains: [starz.com]

- id: fubo
  name: Fubo
  category: media
  everyday: [Fubo]
  domains: [fubo.tv]

- id: sling-tv
  name: Sling TV
  category: media
  group: dish-network
  domains: [sling.com]

- id: tubi
  name: Tubi
  category: media
  everyday: [Tubi]
  domains: [tubitv.com, tubi.tv]

- id: discovery-plus
  name: Discovery Plus
  category: media
  everyday: [Discovery Plus]
  domains: [discoveryplus.com]

- id: skyshowtime
  name: SkyShowtime
  category: media
  domains: [skyshowtime.com]

- id: joyn
  name: Joyn
  category: media
  everyday: [Joyn]
  domains: [joyn.de, joyn.at]

- id: tidal
  name: TIDAL
  category: media
  everyday: [TIDAL]
  domains: [tidal.com]

- id: supercell
  name: Supercell
  category: game
  everyday: [Supercell]
  domains: [supercell.com]

- id: activision
  name: Activision
  category: game
  group: blizzard
  domains: [activision.com, callofduty.com]

- id: garena
  name: Garena
  category: game
  everyday: [Garena]
  domains: [garena.com]

- id: wargaming
  name: Wargaming
  category: game
  everyday: [Wargaming]
  domains: [wargaming.net, worldoftanks.com, worldoftanks.eu]
