import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.scans import text_lines, text_parser
from regenscan.core.model.errors import InputError
from regenscan.tools.fuzz_scan_files import write_text
from scan_files import CENTRE, cloud, in_mm, read

POINTS = cloud(300, 0.9)
PLAIN = "{:.3f} {:.3f} {:.3f}\n"


def lines(form=PLAIN, points=POINTS):
    return [form.format(*point) for point in points.tolist()]


def saved(folder, content, name="scan.txt", encoding="utf-8"):
    (folder / name).write_bytes("".join(content).encode(encoding))
    return folder / name


@given(
    separator=st.sampled_from([" ", "   ", "\t", ";", "; ", "|", ",", ", "]),
    decimal=st.sampled_from(".,"),
    header=st.sampled_from([None, ("X", "Y", "Z"), ("//X", "Y", "Z"), ('"x"', '"y"', '"z"'), ("Ost", "Nord", "Höhe")]),
    counted=st.booleans(),
    extras=st.integers(0, 4),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    ending=st.sampled_from([0, 1, 3]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]),
    suffix=st.sampled_from([".xyz", ".TXT", ".csv", ".asc", ".PTS"]),
)
def test_any_usual_layout(
    tmp_path_factory, separator, decimal, header, counted, extras, newline, ending, encoding, suffix
):
    form = '"{:.3f}"' if decimal in separator else "{:.3f}"
    rows = [[form.format(value).replace(".", decimal) for value in point] + ["17"] * extras for point in POINTS]
    head = [[str(len(rows))]] * counted + ([[*header, *"irgb"[:extras]]] if header else [])
    content = newline.join(map(separator.join, head + rows)) + newline * ending
    assert read(saved(tmp_path_factory.mktemp("text"), content, f"a{suffix}", encoding)).mm == in_mm(POINTS)


@pytest.mark.parametrize(
    ("head", "form"),
    [
        ("Plot 12 scan 3 of 2024\n\n# made in the field\n", PLAIN),
        ("sep=;\nx;y;z;\n;;;\n", "{:.3f};{:.3f};{:.3f};\n"),
        ("Z,Intensity,Northing,Easting\n", "{2:.3f},0.5,{1:.3f},{0:.3f}\n"),
        ("time X [m] Y [m] Z [m]\n", "12.5 {:.3f} {:.3f} {:.3f}\n"),
        ('"X" "Y" "Z"\n', '"a" {:.3f} {:.3f} {:.3f}\n'),
        ("X Y Z\n", "7 {:.3f} {:.3f} {:.3f}\n"),
        ("X Y Z\n", "{:.3f} {:.3f} {:.3f} 7\n"),
        ("", "P7 {:.3f} {:.3f} {:.3f} leaf\n"),
        ("", "3 {:.3f} {:.3f} {:.3f}\n"),
        ("", "  {:14.3f}\t{:+.9e} {:.3f} \n\n"),
        ("", "{:,.3f}\t{:,.3f}\t{:,.3f}\n"),
    ],
)
def test_columns_are_found(tmp_path, head, form):
    assert read(write_text(tmp_path / "a.txt", POINTS, form, head)).mm == in_mm(POINTS)


def test_row_numbers_are_not_x(tmp_path):
    numbered = [f"{number} {line}" for number, line in enumerate(lines())]
    assert read(saved(tmp_path, numbered)).mm == in_mm(POINTS)


@pytest.mark.parametrize("marks", ["'.", "’.", ".,", " ,", "\u202f,"])
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_grouped_thousands(tmp_path, marks, encoding):
    marks = marks.replace("\u202f", "\u00a0") if encoding == "cp1252" else marks
    content = "".join(lines("{:,.3f};{:,.3f};{:,.3f}\n")).translate(str.maketrans(",.", marks))
    assert read(saved(tmp_path, content, encoding=encoding)).mm == in_mm(POINTS)


def test_missing_values_are_dropped_and_counted(tmp_path):
    rows = lines("{:.3f},{:.3f},{:.3f}\n")
    gaps = ["NaN,NaN,NaN\n", "2765400.1,NA,1450.2\n", "2765400.1,,1450.2\n", "inf,1,2\n", "#N/A,1,2\n", "#DIV/0!,1,2\n"]
    scan = read(saved(tmp_path, ["x,y,z\n", *gaps, *rows[:100], *gaps, *rows[100:]]))
    assert scan.mm == in_mm(POINTS)
    assert scan.warnings == ("Points of scan.txt whose x, y or z is NaN or missing were left out: 12 of 312.",)


def test_joined_files_repeat_their_header(tmp_path):
    head = "\ufeffX Y Z\n"
    assert read(saved(tmp_path, [head, *lines()[:100], head, *lines()[100:]])).mm == in_mm(POINTS)


def test_pts_with_several_scans_across_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(text_lines, "_BLOCK_CHARACTERS", 1000)
    monkeypatch.setattr(text_parser, "_RUN_LINES", 7)
    coloured = lines("{:.3f} {:.3f} {:.3f} -900 1 2 3\n")
    scan = read(saved(tmp_path, ["200\n", *coloured[:200], "100\n", *lines()[200:]], "a.pts"))
    assert scan.mm == in_mm(POINTS)
    assert (len(scan.chunks) > 10, scan.sources) == (True, ("a.pts (1)", "a.pts (2)"))


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (["301\n", *lines()], "cut short"),
        (["200\n", *lines()[:150], "150\n", *lines()[150:]], "cut short"),
        (["299\n", *lines()], "more points than"),
        ([f"{10**12}\n", *lines()], "more than 4 billion points"),
        ([*lines()[:200], "2765400.1 1190200.2\n", *lines()[200:]], "Line 201 of .* “2765400.1 1190200.2”"),
        ([*lines()[:200], "2765400.1 1190200.2 14S0\n", *lines()[200:]], "Line 201 of"),
        ([*lines(), "\0" * 500], "cut short"),
        ([*lines(), "7" * 200_000], "a line is too long"),
        ([line.replace(".", ",").replace(" ", ",") for line in lines()], "commas may part both"),
        (["ncols 3\nnrows 300\n", *lines()], "no lines with x, y and z"),
        (["plot;cover\n", "1;20\n"], "no lines with x, y and z"),
        (["lon,lat,z\n", *lines("{:.7f},{:.7f},{:.3f}\n", POINTS / [3e5, 25000, 1])], "in degrees"),
        (2 * lines("{:.0f} {:.0f} {:.3f}\n"), "rounded to steps of 1 m"),
    ],
)
def test_refusals(tmp_path, content, complaint):
    with pytest.raises(InputError, match=complaint):
        read(saved(tmp_path, content))


@pytest.mark.parametrize("form", [PLAIN, "{:.3f};{:.3f};{:.3f}\r\n"])
def test_a_cut_anywhere_within_the_last_line(tmp_path, form):
    *whole, last = lines(form)
    for length in range(1, len(last.strip())):
        with pytest.raises(InputError, match="cut short"):
            read(saved(tmp_path, [*whole, last[:length]]))


def test_units_in_the_header(tmp_path):
    path = write_text(tmp_path / "a.csv", (POINTS - CENTRE) * 1000, "{:.0f},{:.0f},{:.0f}\n", "X (mm),Y (mm),Z (mm)\n")
    scan = read(path)
    assert (scan.mm, scan.frame.xy_unit_m, scan.frame.z_unit_m) == (in_mm(POINTS - CENTRE), 0.001, 0.001)


def test_classes_and_heights(tmp_path):
    classes = np.resize([2, 5, 7], len(POINTS))
    table = np.column_stack([POINTS, classes, POINTS[:, 2] - 1449])
    path = write_text(tmp_path / "a.csv", table, "{},{},{},{},{}\n", "X,Y,Z,Classification,Height\n")
    scan = read(path, ground="class2")
    assert in_mm(scan.points[scan.chunks[0].is_ground]) == in_mm(POINTS[classes == 2])
    assert read(path, ground="heights").chunks[0].height_m == pytest.approx(table[classes != 7, 4])
    with pytest.raises(InputError, match="has no classes"):
        read(write_text(tmp_path / "b.xyz", POINTS), ground="class2")
