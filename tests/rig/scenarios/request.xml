<?xml version="1.0" encoding="UTF-8"?>
<!-- sipp takes no key for a method or a status, so the rig fills in those with a dollar. -->
<scenario name="One request in a dialogue that another sipp began">
  <send retrans="500"><![CDATA[
    $method sip:115@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch];rport
    From: [near]
    To: [far]
    Call-ID: [call_id]
    CSeq: $sequence $method
    Max-Forwards: 70
    Contact: <sip:peer@[local_ip]:[local_port]>
    $header
    Content-Length: [len]

    $body
  ]]></send>
  <recv response="$status"/>
</scenario>
