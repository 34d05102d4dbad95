"""Writes small Outlook .msg files. test_outlook.py checks them against olefile."""

import struct

END, FREE, TABLE = 0xFFFFFFFE, 0xFFFFFFFF, 0xFFFFFFFD


def compound_file(tree):
    """`tree` maps a name to bytes (a stream) or to another tree (a storage)."""
    sectors, table, mini_sectors, mini_table, entries = bytearray(), [], bytearray(), [], []

    def store(data, area=sectors, links=table, size=512):
        count = -(-len(data) // size)
        first = len(links) if count else END
        links.extend([*range(first + 1, first + count), END] if count else [])
        area.extend(bytes(data).ljust(count * size, b"\0"))
        return first

    def add(name, content):
        entry = {"name": name, "kind": 1, "right": FREE, "child": FREE, "sector": 0, "size": 0}
        entries.append(entry)
        if isinstance(content, dict):
            previous, link = entry, "child"
            for child in sorted(content, key=lambda name: (len(name), name.upper())):
                previous[link] = len(entries)
                previous, link = add(child, content[child]), "right"
        else:
            sector = store(content) if len(content) >= 4096 else store(content, mini_sectors, mini_table, 64)
            entry.update(kind=2, sector=sector, size=len(content))
        return entry

    add("Root Entry", tree).update(kind=5, sector=store(mini_sectors), size=len(mini_sectors))
    mini_start = store(_numbers(mini_table))
    directory = store(b"".join(map(_entry, entries)))
    table_sectors = range(len(table), len(table) + len(table) // 127 + 1)
    table += [TABLE] * len(table_sectors)
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x8I",
        0x3E,
        3,
        0xFFFE,
        9,
        6,
        len(table_sectors),
        directory,
        0,
        4096,
        mini_start,
        -(-len(mini_table) // 128),
        END,
        0,
    )
    return header + _numbers(table_sectors)[: 109 * 4] + sectors + _numbers(table)


def _numbers(numbers):
    return struct.pack(f"<{len(numbers)}I", *numbers) + b"\xff" * (-len(numbers) % 128 * 4)


def _entry(entry):
    name = entry["name"].encode("utf_16_le")
    links = (FREE, entry["right"], entry["child"])
    return struct.pack("<64sHBBIII36xIQ", name, len(name) + 2, entry["kind"], 1, *links, entry["sector"], entry["size"])


def properties(values, attachments=(), table_header=32):
    """`values` maps a property's id to text, bytes, a number, or the properties of an attached message."""
    tree = {f"__attach_version1.0_#{n:08X}": properties(a, table_header=8) for n, a in enumerate(attachments)}
    table = bytes(table_header)
    for tag, value in values.items():
        if isinstance(value, int):
            table += struct.pack("<HHIQ", 3, tag, 0, value)
        elif isinstance(value, str):
            tree[f"__substg1.0_{tag:04X}001F"] = value.encode("utf_16_le")
        else:
            tree[f"__substg1.0_{tag:04X}{'000D' if isinstance(value, dict) else '0102'}"] = value
    return tree | {"__properties_version1.0": table}


def msg_file(values, attachments=()):
    return compound_file(properties(values, attachments))


def stored_rtf(rtf):
    """RTF in the compressed format, with literals only."""
    body = b"".join(b"\0" + rtf[i : i + 8] for i in range(0, len(rtf), 8))
    return struct.pack("<II4sI", len(body) + 12, len(rtf), b"LZFu", 0) + body
