<?xml version="1.0" encoding="UTF-8"?>
<scenario name="Answers one call, and stays until the centre hangs up">
  <recv request="INVITE">
    <action>
      <ereg regexp="m=audio [0-9]+" search_in="body" check_it="true" assign_to="media"/>
      <ereg regexp=".*" search_in="hdr" header="To:" assign_to="local"/>
      <ereg regexp=".*" search_in="hdr" header="From:" assign_to="remote"/>
      <log message="[call_id]|[$local];tag=nurse|[$remote]|[$media]"/>
    </action>
  </recv>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=nurse
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:nurse@[local_ip]:[local_port];transport=[transport]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 127.0.0.1
    s=-
    c=IN IP4 127.0.0.1
    t=0 0
    m=audio [sound_port] RTP/AVP [payload]
  ]]></send>
  <recv request="ACK"/>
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
