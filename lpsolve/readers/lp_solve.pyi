from lpsolve.model import Model
from lpsolve.readers.scanning import Lines

def parse(lines: Lines, relax: bool, exact: bool) -> tuple[Model, list[str]]: ...
