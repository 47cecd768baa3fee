from pathlib import Path

import pytest

from config.errors import SetupError
from triage.protocol.loading import SHIPPED, Protocol, load_protocol
from triage.protocol.sources import read_folder

CARD = "id: zz\ntitle: {fa: کارت ما, en: Ours}\nrank: 1\nraised_by: {fainted: yes}\n"


def put(folder: Path, name: str, data: bytes) -> Path:
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(data)
    return folder / name


def test_own_files_replace_and_add(protocol: Protocol, tmp_path: Path) -> None:
    text = (SHIPPED / "cards/breathing.yaml").read_text(encoding="utf-8")
    put(tmp_path, "Cards/Breathing.YML", text.replace("rank: 50", "rank: 51").encode())
    put(tmp_path, "cards/zz.yaml", CARD.encode())
    own = load_protocol(tmp_path)
    assert own.cards.keys() == {*protocol.cards, "zz"}
    assert own.cards["breathing"].rank == 51
    assert own.version != protocol.version


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_a_windows_file_reads_as_it_was_written(tmp_path: Path, encoding: str) -> None:
    put(
        tmp_path,
        "cards/ZZ.YAML",
        CARD.replace("\n", "\r\n").replace(": ", ":\xa0").encode(encoding),
    )
    for litter in ("Thumbs.db", "cards/desktop.ini", "cards/~$zz.yaml", "cards/.zz.yaml.swp"):
        put(tmp_path, litter, b"\xff")
    files, faults = read_folder(tmp_path)
    assert ({name: file.text for name, file in files.items()}, faults) == (
        {"cards/zz.yaml": CARD},
        (),
    )


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("cards/zz.yaml", CARD.encode("cp1256"), "line 2: not UTF-8, perhaps code page 1256"),
        ("cards/zz.yaml", CARD.encode("cp1252", "replace"), "line 2: letters became ???"),
        ("cards/zz.yaml", CARD.replace("کارت ما", "x").encode("utf-16-le"), "no byte-order mark"),
        ("cards/zz.yaml.txt", CARD.encode(), "rename it to zz.yaml"),
        ("cards/zz.docx", b"", "not a protocol file"),
        ("zz.yaml", CARD.encode(), "not a protocol file"),
    ],
    ids=range(6),
)
def test_a_file_that_is_not_taken_is_named(
    tmp_path: Path, name: str, data: bytes, cause: str
) -> None:
    path = put(tmp_path, name, data)
    with pytest.raises(SetupError) as error:
        load_protocol(tmp_path)
    assert str(error.value).startswith(str(path)) and cause in str(error.value)


def test_a_misnamed_folder_and_two_files_of_one_name_are_faults(tmp_path: Path) -> None:
    for name in ("card/zz.yaml", "cards/zz.yaml", "cards/zz.yml"):
        put(tmp_path, name, CARD.encode())
    folder, twins = read_folder(tmp_path).faults
    assert folder.startswith(f"{tmp_path / 'card'}: not a protocol file")
    assert "both cards/zz.yaml" in twins
