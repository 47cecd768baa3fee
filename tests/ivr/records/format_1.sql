-- The demo's first call, as the first release stored it. Every later release must open this.
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('1');
CREATE TABLE calls (
	id VARCHAR NOT NULL, 
	caller VARCHAR NOT NULL, 
	started DATETIME NOT NULL, 
	seconds DOUBLE, 
	end_reason VARCHAR, 
	card VARCHAR, 
	priority VARCHAR NOT NULL, 
	cpr BOOLEAN NOT NULL, 
	call_back BOOLEAN NOT NULL, 
	protocol VARCHAR NOT NULL, 
	model VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "calls" VALUES('20261218-022502-abd267d7','09000000115','2026-12-18 02:25:02.685273',47.66,'caller','cardiac_arrest','urgent',1,0,'8cc0607b12b3','starter');
CREATE TABLE events (
	call_id VARCHAR NOT NULL, 
	number INTEGER NOT NULL, 
	report INTEGER, 
	at DOUBLE NOT NULL, 
	author VARCHAR NOT NULL, 
	kind VARCHAR NOT NULL, 
	data JSON NOT NULL, 
	PRIMARY KEY (call_id, number), 
	FOREIGN KEY(call_id) REFERENCES calls (id)
);
INSERT INTO "events" VALUES('20261218-022502-abd267d7',1,1,0.0,'line','arrived','{"caller": "09000000115", "started": "2026-12-18T02:25:02.685273Z", "worker": "41fd1414"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',2,NULL,0.01,'emdad','shown','{"card": null, "priority": "undecided", "cpr": null, "step": "complaint", "facts": {}}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',3,NULL,0.02,'attendant','asked','{"question": "complaint", "prompts": ["greeting"]}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',4,2,0.02,'emdad','playing','{"until": 3.7, "name": "greeting", "text": "اورژانسِ صد و پانزده. بگویید چه شده؟", "part": "once"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',5,3,0.04,'line','nurse_leg','{"phone": "sip:nurse@127.0.0.1:44067", "state": "ringing"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',6,4,0.04,'line','nurse_leg','{"phone": "sip:nurse@127.0.0.1:44067", "state": "joined"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',7,NULL,1.14,'nurse','heard','{"speaker": "nurse", "text": "اورژانس بفرمایید", "until": 2.55}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',8,NULL,4.11,'caller','heard','{"speaker": "caller", "text": "بابام افتاده جواب نمی‌ده", "until": 5.94}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',9,NULL,4.11,'emdad','marked','{"marks": [{"start": 0, "end": 5, "fact": "sex"}, {"start": 0, "end": 5, "fact": "who"}, {"start": 13, "end": 24, "fact": "responsive"}]}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',10,NULL,6.49,'emdad','shown','{"card": "consciousness", "priority": "urgent", "cpr": null, "step": "breathing", "facts": {"age_group": "adult", "who": "grown", "sex": "male", "responsive": "no"}}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',11,NULL,7.5,'nurse','heard','{"speaker": "nurse", "text": "ببینید چطور نفس می‌کشه", "until": 9.51}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',12,NULL,11.07,'caller','heard','{"speaker": "caller", "text": "نفس نمی‌کشه", "until": 12.18}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',13,NULL,11.07,'emdad','marked','{"marks": [{"start": 0, "end": 11, "fact": "breathing"}]}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',14,NULL,12.74,'emdad','shown','{"card": "cardiac_arrest", "priority": "urgent", "cpr": "start", "step": "address", "facts": {"age_group": "adult", "who": "grown", "sex": "male", "responsive": "no", "breathing": "absent"}}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',15,NULL,13.69,'nurse','coached','{"action": "start", "variant": null, "step": null, "by": "nurse"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',16,5,13.76,'emdad','playing','{"until": 17.82, "name": "speaker", "text": "با هم احیا می‌کنیم. گوشی را روی بلندگو بگذارید.", "part": "once"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',17,6,17.82,'emdad','playing','{"until": 23.6, "name": "lay_flat", "text": "او را به پشت، روی زمین بخوابانید، بدونِ بالِش. کنارش زانو بزنید.", "part": "once"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',18,7,23.6,'emdad','playing','{"until": 29.6, "name": "two_hands", "text": "کفِ دست را وسطِ سینه‌اش بگذارید، و دستِ دیگر را روی آن. آرنج‌ها صاف.", "part": "once"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',19,8,29.6,'emdad','playing','{"until": 32.78, "name": "only_press", "text": "فقط فشار بدهید، بدونِ توقف.", "part": "once"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',20,9,32.78,'emdad','playing','{"until": 37.6, "name": "press_adult", "text": "با هر ضربه، محکم، پنج سانت فشار بدهید و رها کنید.", "part": "once"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',21,10,37.6,'emdad','playing','{"until": 42.6, "name": "to_ten", "text": "یک دو سه چهار پنج شش هفت هشت 9 ده", "part": "loop"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',22,11,42.6,'emdad','playing','{"until": 47.6, "name": "to_ten", "text": "یک دو سه چهار پنج شش هفت هشت 9 ده", "part": "loop"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',23,12,47.6,'emdad','playing','{"until": 52.6, "name": "to_ten", "text": "یک دو سه چهار پنج شش هفت هشت 9 ده", "part": "loop"}');
INSERT INTO "events" VALUES('20261218-022502-abd267d7',24,13,47.66,'line','ended','{"reason": "caller"}');
CREATE INDEX ix_calls_end_reason ON calls (end_reason);
CREATE INDEX ix_calls_call_back ON calls (call_back);
CREATE INDEX ix_calls_started ON calls (started);
COMMIT;
