"""Pages that make a bar hard to add: every layout can be delivered in every way and under every policy."""

import gzip
import zlib

import brotli
import zstandard

TEXT = "お知らせ：ソフトウェアの表示を更新しました"
_PROSE = f"<h1>{TEXT}</h1><p>{'いつもご利用いただき、ありがとうございます。ページの内容は次のとおりです。' * 4}</p>"
_HEAD = "<head>{meta}<title>お知らせ</title>%s</head>"


def _page(body=_PROSE, head="", body_tag="<body>", before="<!doctype html>"):
    return f'{before}<html lang="ja">{_HEAD % head}{body_tag}{body}</body></html>'


LAYOUTS = {
    "plain": _page(),
    "fragment": "{meta}" + _PROSE,
    "quirks": f"<HTML><HEAD>{{meta}}</HEAD><BODY BGCOLOR=#eeeeee><CENTER>{_PROSE}</CENTER>",
    "comments-first": _page(before='<?xml version="1.0"?>\n<!-- <html><body> -->\n<!--[if IE]><![endif]--><!DOCTYPE html>\n'),
    "decoy-body": _page(head='<script>const tag = "<body>";</script><!-- <body> -->', body_tag='<body title="a > b">'),
    "frameset": f'<html>{_HEAD % ""}<frameset cols="25%,*"><frame src="/menu"><frame src="/main"></frameset></html>',
    "nested-frameset": f'{_HEAD % ""}<frameset rows="60,*"><frame src="/menu"><frameset cols="*"><frame src="/main">'
    "</frameset><noframes><body>フレーム</body></noframes></frameset>",
    "full-iframe": _page('<iframe src="/main" style="position:fixed;inset:0;width:100%;height:100%;z-index:2147483647"></iframe>'),
    "fixed-header": _page(f'<div style="position:fixed;inset:0 0 auto;height:90px;background:navy;z-index:2147483647"></div>{_PROSE}'),
    "css-reset": _page(head="<style>* { all: unset !important } head, html > :not(body) { display: none !important }</style>"),
    "transformed": _page(head="<style>html { transform: translateY(80px); overflow: hidden } body { display: grid }</style>"),
    "right-to-left": _page(head="<style>html { direction: rtl }</style>"),
    "vertical": _page(head="<style>html { writing-mode: vertical-rl }</style>"),
    "modal": _page(f"{_PROSE}<dialog>Cookie</dialog><script>document.querySelector('dialog').showModal()</script>"),
    "app-replaces-root": _page(f"{_PROSE}<script>onload = () => document.documentElement.replaceChildren(document.body)</script>"),
    "document-write": _page(f"{_PROSE}<script>onload = () => {{ const t = document.body.firstChild.outerHTML;"
                            " document.open(); document.write(t); document.close() }</script>"),
    "unclosed": f"<!doctype html>{{meta}}<table><tr><td>{_PROSE}<textarea>",
}  # fmt: skip


def _raw_deflate(data):
    return zlib.compress(data, wbits=-15)


# Codec, charset in the header, charset in the markup, Content-Encoding, compressor.
DELIVERIES = {
    "utf-8": ("utf-8", "utf-8", None, None, bytes),
    "gzip": ("utf-8", None, "utf-8", "gzip", gzip.compress),
    "deflate": ("utf-8", "utf-8", None, "deflate", zlib.compress),
    "raw-deflate": ("utf-8", "utf-8", None, "deflate", _raw_deflate),
    "brotli": ("utf-8", "UTF-8", None, "br", brotli.compress),
    "zstd": ("utf-8", "utf-8", None, "zstd", zstandard.compress),
    "chunked": ("utf-8", "utf-8", None, None, lambda data: [data[:7], data[7:]]),
    "utf-8-bom": ("utf-8-sig", None, None, None, bytes),
    "utf-16": ("utf-16", None, None, None, bytes),
    "shift-jis": ("cp932", "Shift_JIS", None, "gzip", gzip.compress),
    "shift-jis-meta": ("cp932", None, "x-sjis", None, bytes),
    "shift-jis-undeclared": ("cp932", None, None, None, bytes),
    "euc-jp": ("euc_jp", None, "EUC-JP", None, bytes),
    "iso-2022-jp": ("iso2022_jp", None, "ISO-2022-JP", None, bytes),
}

# Headers, and a policy in the markup.
POLICIES = {
    "none": ([], None),
    "nothing-allowed": (["default-src 'none'; frame-src 'self'"], None),
    "self": (["default-src 'self'"], None),
    "unsafe-inline": (["default-src 'self' 'unsafe-inline'"], None),
    "nonce": (["script-src 'nonce-abcd' 'strict-dynamic' 'unsafe-inline'; style-src 'nonce-abcd'"], None),
    "trusted-types": (["require-trusted-types-for 'script'; trusted-types 'none'; script-src 'self'"], None),
    "several": (["script-src 'self'; script-src-elem 'none'", "default-src 'self', style-src 'none'"], None),
    "meta": ([], "default-src 'none'; frame-src 'self'"),
    "sandbox": (["sandbox; default-src 'self'"], None),
}


def specimen(web, url, layout, delivery, policy):
    codec, in_header, in_markup, coding, compress = DELIVERIES[delivery]
    policies, meta_policy = POLICIES[policy]
    meta = f'<meta http-equiv="Content-Type" content="text/html; charset={in_markup}">' if in_markup else ""
    meta += f'<meta http-equiv="Content-Security-Policy" content="{meta_policy}">' if meta_policy else ""
    origin = "/".join(url.split("/")[:3])
    web.put(f"{origin}/menu", "<body>メニュー")
    web.put(f"{origin}/main", f"<body>{_PROSE}")
    headers = {
        "Content-Type": f"text/html; charset={in_header}" if in_header else "text/html",
        "Content-Encoding": coding,
        "Content-Security-Policy": policies,
    }
    return web.put(url, compress(LAYOUTS[layout].replace("{meta}", meta).encode(codec)), headers)
