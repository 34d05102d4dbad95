"""The Python side of the Thunderbird add-on.

The add-on (thunderbird/) only shows things. Thunderbird starts `host` and passes it each mail, with the links as
displayed, by native messaging (`framing`). `view` turns the report into what to show and `clicks` decides what a click
on each link does. `install` registers the host with Thunderbird and packs the add-on.
"""
