from collections.abc import Iterator

from lpsolve.readers.source import Source

class Lines:
    source: Source
    def __init__(self, source: Source, blocks: Iterator[bytes]) -> None: ...

class Names:
    count: int
    def to_list(self) -> list[str]: ...
