<?xml version="1.0" encoding="UTF-8"?>
<scenario name="Calls, logs the answer, and stays until the centre hangs up">
  <send retrans="500"><![CDATA[
    INVITE sip:115@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: [sender];tag=caller
    To: <sip:115@[remote_ip]:[remote_port]>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:caller@[local_ip]:[local_port];transport=[transport]>
    Max-Forwards: 70
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 127.0.0.1
    s=-
    c=IN IP4 127.0.0.1
    t=0 0
    m=audio [sound_port] RTP/AVP [payload] 101
    a=rtpmap:101 telephone-event/8000
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="200">
    <action>
      <ereg regexp="m=audio [0-9]+" search_in="body" check_it="true" assign_to="media"/>
      <ereg regexp=".*" search_in="hdr" header="From:" assign_to="local"/>
      <ereg regexp=".*" search_in="hdr" header="To:" assign_to="remote"/>
      <log message="[call_id]|[$local]|[$remote]|[$media]"/>
    </action>
  </recv>
  <send><![CDATA[
    ACK sip:115@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    [last_From:]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv request="BYE"/>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
</scenario>
