from ivr.links.link import Link, Reader, listen
from ivr.links.messages import Audio, RecogniserHello


def audio(number):
    return Audio(call="a", speaker="caller", at=number, samples=bytes(range(256)) * 8)


def test_a_stalled_peer_blocks_nothing_and_then_gets_whole_messages_and_the_newest(tmp_path):
    folder = tmp_path / ("deep" * 40)
    folder.mkdir()
    link = Link(folder, "x", backlog=50, hello=RecogniserHello())
    link.exchange()
    assert not link.connected
    with listen(folder, "x") as server:
        for number in range(2000):
            link.send(audio(number))
            link.exchange()
        reader, lines = Reader(server.accept()[0]), []
        for _ in range(100):
            lines += reader.lines()
            link.exchange()
        reader.socket.close()
    assert lines[0] + b"\n" == RecogniserHello().encode()
    received = [Audio.model_validate_json(line) for line in lines[1:]]
    assert received[-50:] == [audio(number) for number in range(1950, 2000)]
    assert len(received) < 2000
