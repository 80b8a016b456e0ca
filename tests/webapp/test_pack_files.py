"""Test packs are built once, and served as files."""

import errno
import io
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from gunicorn.http.wsgi import FileWrapper

import solvers
from webapp.sharing import packs

PACK = "/train/pack.zip?size=tiny"


@pytest.fixture(autouse=True)
def builds(monkeypatch, tmp_path):
    """The sizes that were built, in an empty cache folder."""
    sizes = []

    def write_pack(task, target, largest):
        sizes.append(largest)
        return real(replace(task, subtasks=task.subtasks[:1]), target, "tiny")

    real = packs.write_pack
    monkeypatch.setattr(packs, "write_pack", write_pack)
    monkeypatch.setattr(packs, "user_cache_path", lambda name: tmp_path / "cache")
    return sizes


def test_many_requests_to_two_workers_build_it_once(make_client, builds):
    apps = [make_client().application for _ in range(2)] * 3
    with ThreadPoolExecutor(len(apps)) as pool:
        responses = list(pool.map(lambda app: app.test_client().get(PACK), apps))
    ((etag, data),) = {(response.headers["ETag"], response.data) for response in responses}
    assert (zipfile.ZipFile(io.BytesIO(data)).testzip(), builds) == (None, ["tiny"])
    client = make_client()
    assert client.get(PACK, headers={"If-None-Match": etag}).status_code == 304
    assert client.get(PACK, headers={"Range": "bytes=100-", "If-Range": etag}).data == data[100:]
    assert client.get("/train/pack.zip?size=small").headers["ETag"] != etag
    assert client.get("/train/pack.zip?size=../x").status_code == 400
    assert builds == ["tiny", "small"]


def test_a_pack_is_built_again_with_the_same_bytes_if_the_cache_is_emptied(
    client, tmp_path, builds
):
    first = client.get(PACK).data
    shutil.rmtree(tmp_path / "cache")
    assert (client.get(PACK).data == first, len(builds)) == (True, 2)


def test_a_pack_does_not_outlive_its_code(make_client, monkeypatch, tmp_path, builds):
    code = shutil.copytree(Path(solvers.__file__).parent, tmp_path / "solvers")
    monkeypatch.setattr(solvers, "__file__", str(code / "__init__.py"))
    monkeypatch.setattr(packs, "_edition", packs._edition.__wrapped__)
    etags = {make_client().get(PACK).headers["ETag"]}
    for changed in ("train/shapes.py", "train/grader/main.cpp"):
        (code / changed).write_text("changed")
        etags.add(make_client().get(PACK).headers["ETag"])
    assert (len(etags), len(builds), len(list(tmp_path.glob("cache/packs/*.zip")))) == (3, 3, 1)


def test_a_build_that_fills_the_disk_leaves_nothing_behind(client, monkeypatch, tmp_path):
    def fail(task, target, largest):
        target.write(b"PK")
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(packs, "write_pack", fail)
        assert client.get(PACK).status_code == 507
    assert [path.suffix for path in tmp_path.glob("cache/packs/*")] == [".lock"]
    assert zipfile.is_zipfile(io.BytesIO(client.get(PACK).data))


def test_without_a_cache_folder_it_is_still_built_once(client, tmp_path, builds):
    (tmp_path / "cache").write_text("A file is in the way.")
    assert ([client.get(PACK).status_code for _ in range(2)], builds) == ([200, 200], ["tiny"])


def test_a_range_reads_only_its_own_bytes(client, monkeypatch):
    whole, read = client.get(PACK).data, []

    class Watched(io.BufferedReader):
        def read(self, size):
            read.append(super().read(size))
            return read[-1]

    find = packs.Packs.find
    monkeypatch.setattr(packs.Packs, "find", lambda *given: Watched(find(*given).detach()))
    as_gunicorn = {"wsgi.file_wrapper": FileWrapper}
    last = client.get(PACK, headers={"Range": "bytes=-1"}, environ_overrides=as_gunicorn)
    assert last.data == b"".join(read) == whole[-1:]
