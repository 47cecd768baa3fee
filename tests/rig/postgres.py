"""A PostgreSQL server of a test's own, on loopback."""

import os
import shutil
import subprocess
import tempfile
from itertools import count
from pathlib import Path
from typing import Self

import psycopg

from tests.rig.waiting import free_port


class Postgres:
    def __init__(self, host: str = "127.0.0.1") -> None:
        """Another `host` must be one in a network namespace of the test's own."""
        self._host = host
        self._tools = max(Path("/usr/lib/postgresql").glob("*/bin/initdb")).parent
        self._folder = Path(tempfile.mkdtemp(prefix="emdad-postgres-"))
        self._port = free_port()
        self._names = count()
        # It refuses to run as root.
        self._user = "nobody" if os.geteuid() == 0 else None
        if self._user:
            shutil.chown(self._folder, self._user)
        self._run(
            "initdb", "--no-sync", "--auth=trust", "-U", "emdad", "-E", "UTF8", "--locale=C.UTF-8"
        )
        with (self._folder / "pg_hba.conf").open("a") as rules:
            rules.write(f"host all all {host}/24 trust\n")
        self.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if (self._folder / "postmaster.pid").exists():
            self.stop()
        shutil.rmtree(self._folder)

    def start(self) -> None:
        options = f"-h {self._host} -p {self._port} -k {self._folder} -F"
        self._run("pg_ctl", "start", "--wait", "-o", options, "-l", str(self._folder / "log"))

    def stop(self) -> None:
        self._run("pg_ctl", "stop", "--wait", "--mode=fast")

    def new_database(self) -> str:
        """The `database` setting for an empty one."""
        server, name = f"postgresql://emdad@{self._host}:{self._port}", f"test{next(self._names)}"
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}".encode())
        return f"{server}/{name}"

    def _run(self, tool: str, *arguments: str) -> None:
        command = [str(self._tools / tool), "-D", str(self._folder), *arguments]
        subprocess.run(command, user=self._user, cwd="/", stdout=subprocess.DEVNULL, check=True)
