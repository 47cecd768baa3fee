"""Locations as a carrier sends them."""

POINT = '<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>{}</gml:pos></gml:Point>'
CIRCLE = (
    '<gs:Circle srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>32.6546 51.668</gml:pos>'
    '<gs:radius uom="urn:ogc:def:uom:EPSG::9001">{}</gs:radius></gs:Circle>'
)
ADDRESS = (
    '<ca:civicAddress xml:lang="fa"><ca:HNO>۱۲</ca:HNO><ca:RD>چهارباغ</ca:RD>'
    "<ca:A3>اصفهان</ca:A3></ca:civicAddress>"
)
GEOLOCATION = "Geolocation: <cid:where%40carrier.example>"
MULTIPART = 'multipart/mixed; boundary="next part"'


def pidf(*places: str) -> str:
    devices = "\r\n".join(
        f'<dm:device id="d{n}"><gp:geopriv><gp:location-info>{place}</gp:location-info>'
        "<gp:usage-rules/><gp:method>Cell</gp:method></gp:geopriv></dm:device>"
        for n, place in enumerate(places)
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\r\n<presence xmlns="urn:ietf:params:xml:ns:pidf"'
        ' xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model" xmlns:gml="http://www.opengis.net/gml"'
        ' xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10" xmlns:gs="http://www.opengis.net/pidflo/1.0"'
        ' xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" entity="pres:c@x">'
        f"{devices}</presence>"
    )


def with_location(offer: str, document: str) -> str:
    """A body of the type MULTIPART."""
    return (
        f"--next part\r\nContent-Type: application/pidf+xml\r\n"
        f"Content-ID: <where@carrier.example>\r\n\r\n{document}\r\n"
        f"--next part\r\nContent-Type: application/sdp\r\n\r\n{offer}\r\n--next part--\r\n"
    )
