PRAGMA application_id = 0x576B5054;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO alembic_version VALUES('0002');
CREATE TABLE meta (
    "key" TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY ("key")
);
INSERT INTO meta VALUES('labeller','nauty (pynauty), default dense form');
INSERT INTO meta VALUES('labeller_version','2.8.8.1');
INSERT INTO meta VALUES('fingerprint','FCx~g IsP@OkWHG H?o@Gho');
CREATE TABLE patterns (
    id INTEGER NOT NULL,
    graph6 TEXT NOT NULL,
    PRIMARY KEY (id),
    UNIQUE (graph6)
);
INSERT INTO patterns VALUES(1,'EFz_');
INSERT INTO patterns VALUES(2,'D|s');
INSERT INTO patterns VALUES(3,'C~');
INSERT INTO patterns VALUES(4,'E{Sw');
CREATE TABLE graphs (
    id INTEGER NOT NULL,
    graph6 TEXT NOT NULL,
    vertices INTEGER NOT NULL,
    edges INTEGER NOT NULL,
    max_degree INTEGER NOT NULL,
    PRIMARY KEY (id),
    UNIQUE (graph6)
);
INSERT INTO graphs VALUES(1,'D~{',5,10,4);
INSERT INTO graphs VALUES(2,'Er\w',6,11,4);
INSERT INTO graphs VALUES(3,'EN~w',6,13,5);
INSERT INTO graphs VALUES(4,'Er^w',6,12,5);
INSERT INTO graphs VALUES(5,'F`l~_',7,13,4);
INSERT INTO graphs VALUES(6,'Fdhzo',7,13,4);
INSERT INTO graphs VALUES(7,'C~',4,6,3);
INSERT INTO graphs VALUES(8,'Dr{',5,8,4);
INSERT INTO graphs VALUES(9,'D^{',5,9,4);
INSERT INTO graphs VALUES(10,'E`~o',6,10,4);
INSERT INTO graphs VALUES(11,'Eqlw',6,10,4);
INSERT INTO graphs VALUES(12,'Es\w',6,10,4);
INSERT INTO graphs VALUES(13,'FoS~_',7,11,4);
INSERT INTO graphs VALUES(14,'F`dn_',7,11,4);
INSERT INTO graphs VALUES(15,'F_lv_',7,11,4);
INSERT INTO graphs VALUES(16,'F`o~_',7,11,4);
INSERT INTO graphs VALUES(17,'ER~o',6,11,4);
INSERT INTO graphs VALUES(18,'Folqw',7,12,4);
INSERT INTO graphs VALUES(19,'Fo\sw',7,12,4);
INSERT INTO graphs VALUES(20,'GqGUXw',8,13,4);
INSERT INTO graphs VALUES(21,'GqGR[w',8,13,4);
INSERT INTO graphs VALUES(22,'Gk_axw',8,13,4);
INSERT INTO graphs VALUES(23,'GsP@xw',8,13,4);
INSERT INTO graphs VALUES(24,'FqhXw',7,12,4);
INSERT INTO graphs VALUES(25,'FQluW',7,12,4);
INSERT INTO graphs VALUES(26,'Gm__x[',8,13,4);
INSERT INTO graphs VALUES(27,'G[dAXk',8,13,4);
INSERT INTO graphs VALUES(28,'GdhAXk',8,13,4);
INSERT INTO graphs VALUES(29,'GsLAXk',8,13,4);
INSERT INTO graphs VALUES(30,'F`luW',7,12,4);
INSERT INTO graphs VALUES(31,'G{?Ixw',8,13,4);
INSERT INTO graphs VALUES(32,'Gr?LYw',8,13,4);
INSERT INTO graphs VALUES(33,'Gr?KzW',8,13,4);
INSERT INTO graphs VALUES(34,'H?qi`fo',9,14,4);
INSERT INTO graphs VALUES(35,'H_hPOno',9,14,4);
INSERT INTO graphs VALUES(36,'H_SsPNo',9,14,4);
INSERT INTO graphs VALUES(37,'H?]RCNo',9,14,4);
INSERT INTO graphs VALUES(38,'H_KsQNo',9,14,4);
INSERT INTO graphs VALUES(39,'H?r@pjo',9,14,4);
INSERT INTO graphs VALUES(40,'H`_YPNo',9,14,4);
INSERT INTO graphs VALUES(41,'DFw',5,6,3);
INSERT INTO graphs VALUES(42,'E_lo',6,7,3);
INSERT INTO graphs VALUES(43,'Dr[',5,7,3);
INSERT INTO graphs VALUES(44,'E@vo',6,8,4);
INSERT INTO graphs VALUES(45,'ES\o',6,8,3);
INSERT INTO graphs VALUES(46,'ED^_',6,8,3);
INSERT INTO graphs VALUES(47,'FCS~?',7,9,3);
INSERT INTO graphs VALUES(48,'FCUj_',7,9,3);
INSERT INTO graphs VALUES(49,'F?ur_',7,9,3);
INSERT INTO graphs VALUES(50,'G?qaho',8,10,3);
INSERT INTO graphs VALUES(51,'G?xPcK',8,10,3);
INSERT INTO graphs VALUES(52,'EHuw',6,9,4);
INSERT INTO graphs VALUES(53,'EBzo',6,9,4);
INSERT INTO graphs VALUES(54,'F@h^_',7,10,4);
INSERT INTO graphs VALUES(55,'FAYto',7,10,4);
INSERT INTO graphs VALUES(56,'FAMn_',7,10,4);
INSERT INTO graphs VALUES(57,'F?lv_',7,10,4);
INSERT INTO graphs VALUES(58,'FBJKw',7,10,4);
INSERT INTO graphs VALUES(59,'F@Vdo',7,10,4);
INSERT INTO graphs VALUES(60,'G@Dc]o',8,11,4);
INSERT INTO graphs VALUES(61,'G@Omcw',8,11,4);
INSERT INTO graphs VALUES(62,'G@`_}o',8,11,4);
INSERT INTO graphs VALUES(63,'G@@kuo',8,11,4);
INSERT INTO graphs VALUES(64,'FANcw',7,10,4);
INSERT INTO graphs VALUES(65,'G?Ss^_',8,11,4);
INSERT INTO graphs VALUES(66,'G@IQ]o',8,11,4);
INSERT INTO graphs VALUES(67,'GCDH^_',8,11,4);
INSERT INTO graphs VALUES(68,'EoSo',6,6,2);
INSERT INTO graphs VALUES(69,'E`dg',6,7,3);
INSERT INTO graphs VALUES(70,'Fq?gw',7,8,3);
INSERT INTO graphs VALUES(71,'EoSw',6,7,3);
INSERT INTO graphs VALUES(72,'FoDPW',7,8,3);
INSERT INTO graphs VALUES(73,'F`AZO',7,8,3);
INSERT INTO graphs VALUES(74,'G@O\EK',8,10,4);
INSERT INTO graphs VALUES(75,'FQG]W',7,9,4);
INSERT INTO graphs VALUES(76,'G@IQUK',8,10,4);
INSERT INTO graphs VALUES(77,'FGcuW',7,9,4);
INSERT INTO graphs VALUES(78,'H@GQSJB',9,11,4);
INSERT INTO graphs VALUES(79,'H@D?\BB',9,11,4);
INSERT INTO graphs VALUES(80,'GCOpUK',8,10,4);
INSERT INTO graphs VALUES(81,'I@GOQIAoW',10,12,4);
INSERT INTO graphs VALUES(82,'H@@GtBB',9,11,4);
INSERT INTO graphs VALUES(83,'GB__]K',8,10,4);
INSERT INTO graphs VALUES(84,'Fo@Xo',7,8,3);
INSERT INTO graphs VALUES(85,'F@FNO',7,9,4);
INSERT INTO graphs VALUES(86,'F@hUW',7,9,4);
INSERT INTO graphs VALUES(87,'F?NVO',7,9,4);
INSERT INTO graphs VALUES(88,'G?CmfG',8,10,4);
INSERT INTO graphs VALUES(89,'G?G]fG',8,10,4);
INSERT INTO graphs VALUES(90,'H?CHMba',9,11,4);
INSERT INTO graphs VALUES(91,'G?StEK',8,10,4);
INSERT INTO graphs VALUES(92,'G@CMNG',8,10,4);
INSERT INTO graphs VALUES(93,'Gq?@Ww',8,9,3);
INSERT INTO graphs VALUES(94,'GoCAhW',8,9,3);
INSERT INTO graphs VALUES(95,'G_GSZ_',8,9,3);
INSERT INTO graphs VALUES(96,'GQ`@Gs',8,9,3);
INSERT INTO graphs VALUES(97,'G``?pK',8,9,3);
INSERT INTO graphs VALUES(98,'G@OKnG',8,10,4);
INSERT INTO graphs VALUES(99,'G@@KvG',8,10,4);
INSERT INTO graphs VALUES(100,'H?OPKra',9,11,4);
INSERT INTO graphs VALUES(101,'H@@?[ra',9,11,4);
INSERT INTO graphs VALUES(102,'H@`?pJB',9,11,4);
INSERT INTO graphs VALUES(103,'I?O?hIWwO',10,12,4);
INSERT INTO graphs VALUES(104,'I@CI?M_oW',10,12,4);
INSERT INTO graphs VALUES(105,'HAGGKfa',9,11,4);
INSERT INTO graphs VALUES(106,'H?QP`RB',9,11,4);
INSERT INTO graphs VALUES(107,'E{Sw',6,9,3);
INSERT INTO graphs VALUES(108,'Es\o',6,9,3);
INSERT INTO graphs VALUES(109,'EqLw',6,9,4);
INSERT INTO graphs VALUES(110,'EFzw',6,11,5);
INSERT INTO graphs VALUES(111,'Ed^w',6,11,5);
INSERT INTO graphs VALUES(112,'Et\w',6,11,4);
INSERT INTO graphs VALUES(113,'Fqdhw',7,12,4);
INSERT INTO graphs VALUES(114,'Fqoxw',7,12,4);
INSERT INTO graphs VALUES(115,'E^~w',6,14,5);
INSERT INTO graphs VALUES(116,'EqNw',6,10,5);
INSERT INTO graphs VALUES(117,'FqOxo',7,10,3);
INSERT INTO graphs VALUES(118,'F?~v_',7,12,4);
INSERT INTO graphs VALUES(119,'FANfo',7,11,5);
INSERT INTO graphs VALUES(120,'FoSrw',7,11,5);
INSERT INTO graphs VALUES(121,'F_lvw',7,13,6);
INSERT INTO graphs VALUES(122,'FFhmw',7,13,5);
INSERT INTO graphs VALUES(123,'FdW}w',7,13,5);
INSERT INTO graphs VALUES(124,'FoS~w',7,13,6);
INSERT INTO graphs VALUES(125,'FIQ|o',7,11,4);
INSERT INTO graphs VALUES(126,'F_]rg',7,11,4);
INSERT INTO graphs VALUES(127,'FpHYw',7,11,4);
INSERT INTO graphs VALUES(128,'FSpzw',7,13,5);
INSERT INTO graphs VALUES(129,'FRY]w',7,13,5);
INSERT INTO graphs VALUES(130,'F@vvo',7,13,5);
INSERT INTO graphs VALUES(131,'F@~v_',7,13,4);
INSERT INTO graphs VALUES(132,'FS\~_',7,13,4);
INSERT INTO graphs VALUES(133,'Cr',4,4,2);
INSERT INTO graphs VALUES(134,'Dd[',5,6,3);
INSERT INTO graphs VALUES(135,'C^',4,5,3);
INSERT INTO graphs VALUES(136,'EDZW',6,8,4);
INSERT INTO graphs VALUES(137,'EPVW',6,8,4);
INSERT INTO graphs VALUES(138,'FB_mW',7,9,4);
CREATE TABLE log (
    id INTEGER NOT NULL,
    time TEXT NOT NULL,
    path TEXT NOT NULL,
    action TEXT NOT NULL,
    detail TEXT NOT NULL,
    PRIMARY KEY (id)
);
INSERT INTO log VALUES(1,'2026-12-20T19:24:16Z','hall','start','--pattern K3,3');
INSERT INTO log VALUES(2,'2026-12-20T19:24:17Z','hall','grow','');
INSERT INTO log VALUES(3,'2026-12-20T19:24:17Z','hall/1','link','--separator v0,v1 --a v5');
INSERT INTO log VALUES(4,'2026-12-20T19:24:17Z','w4','start','--pattern W4');
INSERT INTO log VALUES(5,'2026-12-20T19:24:17Z','w4','degree','');
INSERT INTO log VALUES(6,'2026-12-20T19:24:17Z','w4/1','link','--separator v0,v1 --a v2,v3');
INSERT INTO log VALUES(7,'2026-12-20T19:24:17Z','w4/2','link','--separator v0,v1 --a v4,v5,v6');
INSERT INTO log VALUES(8,'2026-12-20T19:24:17Z','w4/2.1','cover','--by w4/1');
INSERT INTO log VALUES(9,'2026-12-20T19:24:17Z','w4/2.2','cover','--by w4/1');
INSERT INTO log VALUES(10,'2026-12-20T19:24:17Z','w4/2.3','cover','--by w4/1');
INSERT INTO log VALUES(11,'2026-12-20T19:24:17Z','w4/2.4','cover','--by w4/1');
INSERT INTO log VALUES(12,'2026-12-20T19:24:17Z','family','start','--pattern K4');
INSERT INTO log VALUES(13,'2026-12-20T19:24:17Z','family','grow','--twins v2,v3,v4');
INSERT INTO log VALUES(14,'2026-12-20T19:24:18Z','family/1','link','--separator v0,v1 --a v2,v5');
INSERT INTO log VALUES(15,'2026-12-20T19:24:18Z','family/2','link','--separator v0,v1 --a v3,v4');
INSERT INTO log VALUES(16,'2026-12-20T19:24:18Z','parts','start','--pattern K4');
INSERT INTO log VALUES(17,'2026-12-20T19:24:18Z','parts','join','--separator v0,v1');
INSERT INTO log VALUES(18,'2026-12-20T19:24:18Z','edges','start','--pattern K4');
INSERT INTO log VALUES(19,'2026-12-20T19:24:19Z','edges','link','--a v0,v1,v2');
INSERT INTO log VALUES(20,'2026-12-20T19:24:19Z','small','start','--pattern K3,3');
INSERT INTO log VALUES(21,'2026-12-20T19:24:19Z','small','grow','');
INSERT INTO log VALUES(22,'2026-12-20T19:24:19Z','small/1','link','--separator v0,v1 --a v4');
INSERT INTO log VALUES(23,'2026-12-20T19:24:19Z','small/2','cover','--by small/1.1');
INSERT INTO log VALUES(24,'2026-12-20T19:24:19Z','small/1.1','grow','');
INSERT INTO log VALUES(25,'2026-12-20T19:24:20Z','prism','start','--pattern E{Sw');
INSERT INTO log VALUES(26,'2026-12-20T19:24:20Z','prism','grow','');
INSERT INTO log VALUES(27,'2026-12-20T19:24:20Z','prism/1','link','--separator v0,v1 --a v4');
INSERT INTO log VALUES(28,'2026-12-20T19:24:20Z','prism/1.1','link','--separator v0,v1,v2 --a v3');
INSERT INTO log VALUES(29,'2026-12-20T19:24:20Z','prism/1.2','link','--separator v0,v1,v5 --a v2');
INSERT INTO log VALUES(30,'2026-12-20T19:24:20Z','prism/1.1.1','link','--separator v2,v3,v4 --a v0');
INSERT INTO log VALUES(31,'2026-12-20T19:24:20Z','prism/1.1.2','link','--separator v2,v3,v4 --a v0');
INSERT INTO log VALUES(32,'2026-12-20T19:24:20Z','prism/2','grow','');
INSERT INTO log VALUES(33,'2026-12-20T19:24:20Z','prism/2.1','link','--separator v0,v1 --a v5');
INSERT INTO log VALUES(34,'2026-12-20T19:24:21Z','small/1.1.1','resolve','By hand.');
INSERT INTO log VALUES(35,'2026-12-20T19:28:08Z','planar','start','--pattern E{Sw');
INSERT INTO log VALUES(36,'2026-12-20T19:28:08Z','planar','grow','');
INSERT INTO log VALUES(37,'2026-12-20T19:28:08Z','planar/1','link','--separator v0,v1 --a v4');
INSERT INTO log VALUES(38,'2026-12-20T19:28:08Z','planar/2','cover','--by planar/1.1');
INSERT INTO log VALUES(39,'2026-12-20T19:28:08Z','planar/1.1','grow','');
INSERT INTO log VALUES(40,'2026-12-20T19:28:08Z','planar/1.1.1','link','--separator v0,v2 --a v5');
INSERT INTO log VALUES(41,'2026-12-20T19:28:08Z','planar/1.1.1.1','cover','--by planar/1.2');
INSERT INTO log VALUES(42,'2026-12-20T19:28:08Z','planar/1.1.2','link','--separator v0,v3 --a v5');
INSERT INTO log VALUES(43,'2026-12-20T19:28:08Z','planar/1.1.3','cover','--by planar/1.1.1.1');
INSERT INTO log VALUES(44,'2026-12-20T19:28:08Z','planar/1.2','grow','--twins v0,v1,v5');
INSERT INTO log VALUES(45,'2026-12-20T19:28:08Z','planar/1.1.2.1','grow','');
INSERT INTO log VALUES(46,'2026-12-20T19:28:08Z','planar/1.2.1','grow','--twins v2,v3,v4');
INSERT INTO log VALUES(47,'2026-12-20T19:28:09Z','edges','drop','281 cases removed');
INSERT INTO log VALUES(48,'2026-12-20T19:28:09Z','edges','start','--pattern K4');
INSERT INTO log VALUES(49,'2026-12-20T19:28:10Z','edges','link','--a v0');
CREATE TABLE verdicts (
    graph_id INTEGER NOT NULL,
    pattern_id INTEGER NOT NULL,
    centre INTEGER DEFAULT 0 NOT NULL,
    verdict TEXT NOT NULL,
    witness TEXT,
    seconds FLOAT,
    PRIMARY KEY (graph_id, pattern_id, centre, verdict),
    CONSTRAINT known_verdict CHECK (verdict = 'contains' OR verdict = 'free' OR verdict = 'unknown'),
    CONSTRAINT contains_has_witness CHECK ((verdict = 'contains') = (witness IS NOT NULL)),
    CONSTRAINT unknown_has_limit CHECK ((verdict = 'unknown') = (seconds IS NOT NULL)),
    FOREIGN KEY(graph_id) REFERENCES graphs (id),
    FOREIGN KEY(pattern_id) REFERENCES patterns (id)
)
 WITHOUT ROWID;
INSERT INTO verdicts VALUES(1,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(1,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(2,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(2,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(3,1,0,'contains','{"branch":[0,1,2,3,4,5],"paths":[[0,3],[0,4],[0,5],[1,3],[1,4],[1,5],[2,3],[2,4],[2,5]]}',NULL);
INSERT INTO verdicts VALUES(4,1,0,'contains','{"branch":[0,3,4,1,2,5],"paths":[[0,1],[0,2],[0,5],[3,1],[3,2],[3,5],[4,1],[4,2],[4,5]]}',NULL);
INSERT INTO verdicts VALUES(4,4,0,'contains','{"branch":[0,1,5,2,3,4],"paths":[[0,1],[0,5],[0,2],[1,5],[1,3],[5,4],[2,3],[2,4],[3,4]]}',NULL);
INSERT INTO verdicts VALUES(5,1,0,'contains','{"branch":[0,2,3,4,5,6],"paths":[[0,4],[0,1,5],[0,6],[2,4],[2,5],[2,6],[3,4],[3,5],[3,6]]}',NULL);
INSERT INTO verdicts VALUES(5,4,0,'contains','{"branch":[0,1,6,4,2,3],"paths":[[0,1],[0,6],[0,4],[1,6],[1,5,2],[6,3],[4,2],[4,3],[2,3]]}',NULL);
INSERT INTO verdicts VALUES(6,1,0,'contains','{"branch":[0,5,6,1,2,3],"paths":[[0,1],[0,4,2],[0,3],[5,1],[5,2],[5,3],[6,1],[6,2],[6,3]]}',NULL);
INSERT INTO verdicts VALUES(6,4,0,'contains','{"branch":[0,1,3,4,5,2],"paths":[[0,1],[0,3],[0,4],[1,6,3],[1,5],[3,2],[4,5],[4,2],[5,2]]}',NULL);
INSERT INTO verdicts VALUES(7,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(7,2,1,'free',NULL,NULL);
INSERT INTO verdicts VALUES(7,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(8,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(8,2,5,'contains','{"branch":[4,1,0,2,3],"paths":[[4,1],[4,0],[4,2],[4,3],[1,0],[1,3],[0,2],[2,3]]}',NULL);
INSERT INTO verdicts VALUES(8,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(9,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(9,2,3,'contains','{"branch":[2,3,0,4,1],"paths":[[2,3],[2,0],[2,4],[2,1],[3,0],[3,1],[0,4],[4,1]]}',NULL);
INSERT INTO verdicts VALUES(9,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(10,2,5,'free',NULL,NULL);
INSERT INTO verdicts VALUES(11,2,5,'contains','{"branch":[4,2,0,3,5],"paths":[[4,2],[4,0],[4,3],[4,5],[2,0],[2,5],[0,1,3],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(11,2,6,'contains','{"branch":[5,3,1,2,4],"paths":[[5,3],[5,1],[5,2],[5,4],[3,1],[3,4],[1,0,2],[2,4]]}',NULL);
INSERT INTO verdicts VALUES(11,4,0,'contains','{"branch":[0,2,4,1,5,3],"paths":[[0,2],[0,4],[0,1],[2,4],[2,5],[4,3],[1,5],[1,3],[5,3]]}',NULL);
INSERT INTO verdicts VALUES(12,2,5,'contains','{"branch":[4,5,1,0,2],"paths":[[4,5],[4,1],[4,3,0],[4,2],[5,1],[5,2],[1,0],[0,2]]}',NULL);
INSERT INTO verdicts VALUES(12,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(13,2,7,'contains','{"branch":[6,1,0,2,3],"paths":[[6,1],[6,0],[6,2],[6,3],[1,0],[1,4,3],[0,2],[2,5,3]]}',NULL);
INSERT INTO verdicts VALUES(13,4,0,'contains','{"branch":[0,1,6,5,4,3],"paths":[[0,1],[0,6],[0,2,5],[1,6],[1,4],[6,3],[5,4],[5,3],[4,3]]}',NULL);
INSERT INTO verdicts VALUES(14,2,7,'contains','{"branch":[6,1,0,3,2],"paths":[[6,1],[6,0],[6,3],[6,2],[1,0],[1,5,2],[0,4,3],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(14,4,0,'contains','{"branch":[0,1,6,4,5,2],"paths":[[0,1],[0,6],[0,4],[1,6],[1,5],[6,2],[4,5],[4,3,2],[5,2]]}',NULL);
INSERT INTO verdicts VALUES(15,2,7,'contains','{"branch":[6,1,0,4,2],"paths":[[6,1],[6,0],[6,3,4],[6,2],[1,0],[1,5,2],[0,4],[4,2]]}',NULL);
INSERT INTO verdicts VALUES(15,4,0,'contains','{"branch":[0,1,6,4,5,2],"paths":[[0,1],[0,6],[0,4],[1,6],[1,5],[6,2],[4,3,5],[4,2],[5,2]]}',NULL);
INSERT INTO verdicts VALUES(16,2,7,'free',NULL,NULL);
INSERT INTO verdicts VALUES(17,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(17,2,5,'contains','{"branch":[4,2,0,1,3],"paths":[[4,2],[4,0],[4,1],[4,3],[2,0],[2,3],[0,5,1],[1,3]]}',NULL);
INSERT INTO verdicts VALUES(17,4,0,'contains','{"branch":[0,2,4,5,3,1],"paths":[[0,2],[0,4],[0,5],[2,4],[2,3],[4,1],[5,3],[5,1],[3,1]]}',NULL);
INSERT INTO verdicts VALUES(18,2,5,'contains','{"branch":[4,2,0,6,3],"paths":[[4,2],[4,0],[4,6],[4,3],[2,0],[2,5,3],[0,1,6],[6,3]]}',NULL);
INSERT INTO verdicts VALUES(18,2,6,'contains','{"branch":[5,6,1,2,4],"paths":[[5,6],[5,1],[5,2],[5,3,4],[6,1],[6,4],[1,0,2],[2,4]]}',NULL);
INSERT INTO verdicts VALUES(19,2,5,'contains','{"branch":[4,0,1,5,2],"paths":[[4,6,0],[4,1],[4,3,5],[4,2],[0,1],[0,2],[1,5],[5,2]]}',NULL);
INSERT INTO verdicts VALUES(19,4,0,'contains','{"branch":[0,1,4,6,5,3],"paths":[[0,1],[0,2,4],[0,6],[1,4],[1,5],[4,3],[6,5],[6,3],[5,3]]}',NULL);
INSERT INTO verdicts VALUES(20,2,7,'contains','{"branch":[6,1,0,4,5],"paths":[[6,1],[6,0],[6,4],[6,5],[1,0],[1,3,5],[0,2,4],[4,7,5]]}',NULL);
INSERT INTO verdicts VALUES(20,2,8,'contains','{"branch":[7,4,2,3,5],"paths":[[7,4],[7,2],[7,3],[7,5],[4,2],[4,6,5],[2,0,1,3],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(21,2,7,'contains','{"branch":[6,0,1,5,7],"paths":[[6,2,0],[6,1],[6,5],[6,4,7],[0,1],[0,7],[1,3,5],[5,7]]}',NULL);
INSERT INTO verdicts VALUES(21,2,8,'contains','{"branch":[7,1,0,4,6],"paths":[[7,3,1],[7,0],[7,4],[7,5,6],[1,0],[1,6],[0,2,4],[4,6]]}',NULL);
INSERT INTO verdicts VALUES(22,2,7,'contains','{"branch":[6,0,1,5,3],"paths":[[6,4,0],[6,1],[6,5],[6,3],[0,1],[0,3],[1,2,5],[5,7,3]]}',NULL);
INSERT INTO verdicts VALUES(22,2,8,'contains','{"branch":[7,5,2,0,3],"paths":[[7,5],[7,2],[7,4,0],[7,3],[5,2],[5,6,3],[2,1,0],[0,3]]}',NULL);
INSERT INTO verdicts VALUES(23,2,7,'contains','{"branch":[6,0,2,7,3],"paths":[[6,5,1,0],[6,2],[6,4,7],[6,3],[0,2],[0,3],[2,7],[7,3]]}',NULL);
INSERT INTO verdicts VALUES(24,2,7,'contains','{"branch":[6,4,2,3,5],"paths":[[6,4],[6,2],[6,3],[6,5],[4,2],[4,5],[2,0,1,3],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(25,2,7,'contains','{"branch":[6,4,0,5,1],"paths":[[6,4],[6,0],[6,5],[6,1],[4,0],[4,3,1],[0,2,5],[5,1]]}',NULL);
INSERT INTO verdicts VALUES(26,2,7,'contains','{"branch":[6,3,5,7,4],"paths":[[6,3],[6,5],[6,7],[6,4],[3,1,2,5],[3,0,4],[5,7],[7,4]]}',NULL);
INSERT INTO verdicts VALUES(27,2,8,'contains','{"branch":[7,0,2,5,6],"paths":[[7,3,0],[7,2],[7,5],[7,6],[0,2],[0,4,6],[2,1,5],[5,6]]}',NULL);
INSERT INTO verdicts VALUES(28,2,8,'contains','{"branch":[7,3,2,6,5],"paths":[[7,3],[7,2],[7,6],[7,5],[3,2],[3,0,1,5],[2,4,6],[6,5]]}',NULL);
INSERT INTO verdicts VALUES(29,2,8,'contains','{"branch":[7,0,2,4,3],"paths":[[7,5,1,0],[7,2],[7,6,4],[7,3],[0,2],[0,3],[2,4],[4,3]]}',NULL);
INSERT INTO verdicts VALUES(30,2,6,'free',NULL,NULL);
INSERT INTO verdicts VALUES(31,2,8,'free',NULL,NULL);
INSERT INTO verdicts VALUES(32,2,8,'free',NULL,NULL);
INSERT INTO verdicts VALUES(33,2,8,'free',NULL,NULL);
INSERT INTO verdicts VALUES(34,2,9,'contains','{"branch":[8,0,2,3,1],"paths":[[8,0],[8,2],[8,3],[8,1],[0,5,2],[0,4,1],[2,7,3],[3,6,1]]}',NULL);
INSERT INTO verdicts VALUES(35,2,9,'contains','{"branch":[8,1,0,2,3],"paths":[[8,1],[8,0],[8,2],[8,3],[1,0],[1,5,3],[0,4,2],[2,6,7,3]]}',NULL);
INSERT INTO verdicts VALUES(36,2,9,'contains','{"branch":[8,1,0,6,4],"paths":[[8,1],[8,0],[8,2,5,7,6],[8,3,4],[1,0],[1,4],[0,6],[6,4]]}',NULL);
INSERT INTO verdicts VALUES(37,2,9,'contains','{"branch":[8,0,1,4,3],"paths":[[8,0],[8,1],[8,2,4],[8,3],[0,7,6,1],[0,5,3],[1,4],[4,3]]}',NULL);
INSERT INTO verdicts VALUES(38,2,9,'contains','{"branch":[8,1,0,4,2],"paths":[[8,1],[8,0],[8,3,4],[8,2],[1,0],[1,7,5,2],[0,6,4],[4,2]]}',NULL);
INSERT INTO verdicts VALUES(39,2,9,'contains','{"branch":[8,4,0,5,1],"paths":[[8,3,6,4],[8,0],[8,2,7,5],[8,1],[4,0],[4,1],[0,5],[5,1]]}',NULL);
INSERT INTO verdicts VALUES(40,2,9,'contains','{"branch":[8,1,0,3,2],"paths":[[8,1],[8,0],[8,3],[8,2],[1,0],[1,6,7,2],[0,4,5,3],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(41,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(42,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(43,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(43,3,0,'contains','{"branch":[1,4,3,2],"paths":[[1,4],[1,3],[1,0,2],[4,3],[4,2],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(43,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(44,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(45,3,0,'contains','{"branch":[2,4,3,5],"paths":[[2,4],[2,0,3],[2,5],[4,3],[4,1,5],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(46,3,0,'contains','{"branch":[2,4,3,5],"paths":[[2,4],[2,3],[2,5],[4,3],[4,1,5],[3,0,5]]}',NULL);
INSERT INTO verdicts VALUES(47,3,0,'contains','{"branch":[3,5,4,6],"paths":[[3,5],[3,4],[3,0,6],[5,4],[5,2,6],[4,1,6]]}',NULL);
INSERT INTO verdicts VALUES(48,3,0,'contains','{"branch":[3,4,5,6],"paths":[[3,4],[3,0,5],[3,6],[4,5],[4,1,6],[5,2,6]]}',NULL);
INSERT INTO verdicts VALUES(49,3,0,'contains','{"branch":[3,4,6,5],"paths":[[3,4],[3,6],[3,5],[4,1,6],[4,0,5],[6,2,5]]}',NULL);
INSERT INTO verdicts VALUES(50,3,0,'contains','{"branch":[4,7,6,5],"paths":[[4,7],[4,1,6],[4,0,5],[7,3,6],[7,2,5],[6,5]]}',NULL);
INSERT INTO verdicts VALUES(51,3,0,'contains','{"branch":[4,5,6,7],"paths":[[4,1,5],[4,2,6],[4,0,7],[5,3,6],[5,7],[6,7]]}',NULL);
INSERT INTO verdicts VALUES(52,3,0,'contains','{"branch":[2,5,3,4],"paths":[[2,5],[2,3],[2,1,4],[5,3],[5,4],[3,4]]}',NULL);
INSERT INTO verdicts VALUES(53,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(53,3,0,'contains','{"branch":[1,5,3,2],"paths":[[1,5],[1,3],[1,4,2],[5,3],[5,2],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(53,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(54,3,0,'contains','{"branch":[2,6,3,4],"paths":[[2,6],[2,3],[2,4],[6,3],[6,0,4],[3,5,4]]}',NULL);
INSERT INTO verdicts VALUES(55,3,0,'contains','{"branch":[2,6,4,3],"paths":[[2,6],[2,4],[2,5,3],[6,4],[6,3],[4,1,3]]}',NULL);
INSERT INTO verdicts VALUES(56,3,0,'contains','{"branch":[2,5,4,6],"paths":[[2,5],[2,4],[2,6],[5,4],[5,0,6],[4,3,6]]}',NULL);
INSERT INTO verdicts VALUES(57,3,0,'contains','{"branch":[2,4,5,6],"paths":[[2,4],[2,5],[2,6],[4,3,5],[4,0,6],[5,1,6]]}',NULL);
INSERT INTO verdicts VALUES(58,3,0,'contains','{"branch":[3,6,4,5],"paths":[[3,6],[3,2,4],[3,1,5],[6,4],[6,0,5],[4,5]]}',NULL);
INSERT INTO verdicts VALUES(59,3,0,'contains','{"branch":[2,6,3,4],"paths":[[2,6],[2,3],[2,5,1,4],[6,3],[6,4],[3,4]]}',NULL);
INSERT INTO verdicts VALUES(60,3,0,'contains','{"branch":[3,7,4,6],"paths":[[3,7],[3,4],[3,2,5,6],[7,4],[7,0,6],[4,6]]}',NULL);
INSERT INTO verdicts VALUES(61,3,0,'contains','{"branch":[3,6,4,7],"paths":[[3,6],[3,2,5,4],[3,7],[6,1,4],[6,0,7],[4,7]]}',NULL);
INSERT INTO verdicts VALUES(62,3,0,'contains','{"branch":[3,5,6,7],"paths":[[3,2,5],[3,6],[3,7],[5,6],[5,1,7],[6,4,7]]}',NULL);
INSERT INTO verdicts VALUES(63,3,0,'contains','{"branch":[3,6,4,7],"paths":[[3,6],[3,2,5,4],[3,7],[6,4],[6,0,7],[4,7]]}',NULL);
INSERT INTO verdicts VALUES(64,3,0,'contains','{"branch":[3,6,4,5],"paths":[[3,6],[3,4],[3,1,5],[6,4],[6,5],[4,2,5]]}',NULL);
INSERT INTO verdicts VALUES(65,3,0,'contains','{"branch":[3,4,5,7],"paths":[[3,4],[3,5],[3,7],[4,6,5],[4,1,7],[5,2,7]]}',NULL);
INSERT INTO verdicts VALUES(66,3,0,'contains','{"branch":[3,5,6,7],"paths":[[3,5],[3,2,4,6],[3,7],[5,6],[5,0,7],[6,1,7]]}',NULL);
INSERT INTO verdicts VALUES(67,3,0,'contains','{"branch":[4,6,5,7],"paths":[[4,6],[4,5],[4,3,7],[6,5],[6,2,7],[5,1,7]]}',NULL);
INSERT INTO verdicts VALUES(68,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(69,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(70,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(71,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(72,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(73,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(74,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(75,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(76,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(77,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(78,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(79,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(80,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(81,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(82,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(83,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(84,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(85,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(86,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(87,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(88,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(89,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(90,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(91,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(92,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(93,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(94,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(95,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(96,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(97,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(98,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(99,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(100,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(101,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(102,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(103,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(104,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(105,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(106,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(107,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(107,4,0,'contains','{"branch":[0,1,2,3,4,5],"paths":[[0,1],[0,2],[0,3],[1,2],[1,4],[2,5],[3,4],[3,5],[4,5]]}',NULL);
INSERT INTO verdicts VALUES(108,1,0,'contains','{"branch":[0,4,5,1,2,3],"paths":[[0,1],[0,2],[0,3],[4,1],[4,2],[4,3],[5,1],[5,2],[5,3]]}',NULL);
INSERT INTO verdicts VALUES(108,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(109,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(109,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(110,1,0,'contains','{"branch":[0,1,2,3,4,5],"paths":[[0,3],[0,4],[0,5],[1,3],[1,4],[1,5],[2,3],[2,4],[2,5]]}',NULL);
INSERT INTO verdicts VALUES(110,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(111,1,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(111,4,0,'contains','{"branch":[0,1,5,3,4,2],"paths":[[0,1],[0,5],[0,3],[1,5],[1,4],[5,2],[3,4],[3,2],[4,2]]}',NULL);
INSERT INTO verdicts VALUES(112,4,0,'contains','{"branch":[0,2,3,1,4,5],"paths":[[0,2],[0,3],[0,1],[2,3],[2,4],[3,5],[1,4],[1,5],[4,5]]}',NULL);
INSERT INTO verdicts VALUES(113,4,0,'contains','{"branch":[0,1,2,4,3,6],"paths":[[0,1],[0,2],[0,4],[1,5,2],[1,3],[2,6],[4,3],[4,6],[3,6]]}',NULL);
INSERT INTO verdicts VALUES(114,4,0,'contains','{"branch":[0,1,4,2,3,5],"paths":[[0,1],[0,4],[0,2],[1,4],[1,3],[4,5],[2,6,3],[2,5],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(115,4,0,'contains','{"branch":[0,2,3,4,1,5],"paths":[[0,2],[0,3],[0,4],[2,3],[2,1],[3,5],[4,1],[4,5],[1,5]]}',NULL);
INSERT INTO verdicts VALUES(116,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(117,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(118,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(119,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(120,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(121,4,0,'contains','{"branch":[0,1,6,4,5,2],"paths":[[0,1],[0,6],[0,4],[1,6],[1,5],[6,2],[4,3,5],[4,2],[5,2]]}',NULL);
INSERT INTO verdicts VALUES(122,4,0,'contains','{"branch":[0,3,4,6,1,5],"paths":[[0,3],[0,4],[0,6],[3,2,4],[3,1],[4,5],[6,1],[6,5],[1,5]]}',NULL);
INSERT INTO verdicts VALUES(123,4,0,'contains','{"branch":[0,1,6,3,2,5],"paths":[[0,1],[0,6],[0,3],[1,6],[1,4,2],[6,5],[3,2],[3,5],[2,5]]}',NULL);
INSERT INTO verdicts VALUES(124,4,0,'contains','{"branch":[0,1,6,5,4,3],"paths":[[0,1],[0,6],[0,2,5],[1,6],[1,4],[6,3],[5,4],[5,3],[4,3]]}',NULL);
INSERT INTO verdicts VALUES(125,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(126,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(127,4,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(128,4,0,'contains','{"branch":[0,2,5,4,6,1],"paths":[[0,2],[0,3,5],[0,4],[2,5],[2,6],[5,1],[4,6],[4,1],[6,1]]}',NULL);
INSERT INTO verdicts VALUES(129,4,0,'contains','{"branch":[0,2,3,6,4,1],"paths":[[0,2],[0,5,3],[0,6],[2,3],[2,4],[3,1],[6,4],[6,1],[4,1]]}',NULL);
INSERT INTO verdicts VALUES(130,4,0,'contains','{"branch":[0,4,5,6,3,2],"paths":[[0,4],[0,5],[0,6],[4,1,5],[4,3],[5,2],[6,3],[6,2],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(131,4,0,'contains','{"branch":[0,4,5,6,2,3],"paths":[[0,4],[0,5],[0,6],[4,1,5],[4,2],[5,3],[6,2],[6,3],[2,3]]}',NULL);
INSERT INTO verdicts VALUES(132,4,0,'contains','{"branch":[0,2,6,3,4,1],"paths":[[0,2],[0,6],[0,3],[2,6],[2,4],[6,1],[3,4],[3,5,1],[4,1]]}',NULL);
INSERT INTO verdicts VALUES(133,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(134,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(135,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(136,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(137,3,0,'free',NULL,NULL);
INSERT INTO verdicts VALUES(138,3,0,'free',NULL,NULL);
CREATE TABLE proofs (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    pattern_id INTEGER NOT NULL,
    pattern_name TEXT NOT NULL,
    hub TEXT,
    hypotheses TEXT,
    statement TEXT,
    UNIQUE (id, pattern_id),
    UNIQUE (name),
    FOREIGN KEY(pattern_id) REFERENCES patterns (id)
);
INSERT INTO proofs VALUES(1,'hall',1,'K3,3',NULL,'{"connectivity": 3, "degree": 0, "centred": false, "contains": "D~{", "no_cut": []}','Let G be a 3-connected graph that contains a subdivision of K5. Then G contains a subdivision of K3,3');
INSERT INTO proofs VALUES(2,'w4',2,'W4','v0','{"connectivity": 3, "degree": 4, "centred": true, "contains": null, "no_cut": []}','Let G be a 3-connected graph with a vertex h of degree at least 4. Then G contains a subdivision of W4 centred on h');
INSERT INTO proofs VALUES(3,'family',3,'K4',NULL,'{"connectivity": 2, "degree": 0, "centred": false, "contains": "D]o", "no_cut": [{"vertices": 0, "edges": 2, "sides": 2}, {"vertices": 2, "edges": 0, "sides": 2}]}','Let G be a 2-connected graph that contains a subdivision of K2,3. Suppose that the vertices of G cannot be parted into A and B with at least 2 vertices in each of A and B, and exactly 2 edges between A and B. Suppose that the vertices of G cannot be parted into A, S and B with 2 vertices in S, at least 2 vertices in each of A and B, and no edge between A and B. Then G contains a subdivision of K4');
INSERT INTO proofs VALUES(4,'parts',3,'K4',NULL,'{"connectivity": 2, "degree": 0, "centred": false, "contains": "D]o", "no_cut": [{"vertices": 2, "parts": 3, "hub": false}]}','Let G be a 2-connected graph that contains a subdivision of K2,3. Suppose that no set of 2 vertices leaves 3 or more components when it is deleted from G. Then G contains a subdivision of K4');
INSERT INTO proofs VALUES(6,'small',1,'K3,3',NULL,'{"connectivity": 3, "degree": 0, "centred": false, "contains": null, "no_cut": []}','Let G be a 3-connected graph. Then G contains a subdivision of K3,3');
INSERT INTO proofs VALUES(7,'prism',4,'E{Sw',NULL,'{"connectivity": 4, "degree": 0, "centred": false, "contains": null, "no_cut": []}','Let G be a 4-connected graph. Then G contains a subdivision of the prism');
INSERT INTO proofs VALUES(8,'planar',4,'E{Sw',NULL,'{"connectivity": 3, "degree": 0, "centred": false, "contains": null, "no_cut": []}','Let G be a 3-connected graph. Then G contains a subdivision of the prism');
INSERT INTO proofs VALUES(9,'edges',3,'K4',NULL,'{"connectivity": 1, "degree": 0, "centred": false, "contains": "Cl", "no_cut": [{"vertices": 0, "edges": 2, "sides": 1}]}','Let G be a 1-connected graph that contains a subdivision of C4. Suppose that the vertices of G cannot be parted into A and B with at least 1 vertex in each of A and B, and exactly 2 edges between A and B. Then G contains a subdivision of K4');
CREATE TABLE steps (
    id INTEGER NOT NULL,
    case_id INTEGER NOT NULL,
    move TEXT NOT NULL,
    arguments TEXT NOT NULL,
    merge BOOLEAN NOT NULL,
    timeout FLOAT,
    numbered_first INTEGER NOT NULL,
    pinned BOOLEAN NOT NULL,
    PRIMARY KEY (id),
    CONSTRAINT known_move CHECK (move IN ('wheel', 'paths', 'fan', 'variants', 'import', 'split', 'degree',
        'link', 'join', 'grow')),
    UNIQUE (case_id),
    FOREIGN KEY(case_id) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);
INSERT INTO steps VALUES(1,1,'grow','{}',1,NULL,1,0);
INSERT INTO steps VALUES(2,2,'link','{"separator": ["v0", "v1"], "a": ["v5"]}',1,NULL,0,0);
INSERT INTO steps VALUES(3,35,'degree','{}',1,NULL,2,0);
INSERT INTO steps VALUES(4,41,'link','{"separator": ["v0", "v1"], "a": ["v2", "v3"]}',1,NULL,0,0);
INSERT INTO steps VALUES(5,75,'link','{"separator": ["v0", "v1"], "a": ["v4", "v5", "v6"]}',1,NULL,4,0);
INSERT INTO steps VALUES(6,235,'grow','{"twins": ["v2,v3,v4"]}',1,NULL,2,0);
INSERT INTO steps VALUES(7,236,'link','{"separator": ["v0", "v1"], "a": ["v2", "v5"]}',1,NULL,0,0);
INSERT INTO steps VALUES(8,245,'link','{"separator": ["v0", "v1"], "a": ["v3", "v4"]}',1,NULL,0,0);
INSERT INTO steps VALUES(9,363,'join','{"separator": ["v0", "v1"]}',1,NULL,0,0);
INSERT INTO steps VALUES(11,672,'grow','{}',1,NULL,2,0);
INSERT INTO steps VALUES(12,673,'link','{"separator": ["v0", "v1"], "a": ["v4"]}',1,NULL,2,0);
INSERT INTO steps VALUES(13,684,'grow','{}',1,NULL,4,0);
INSERT INTO steps VALUES(14,710,'grow','{}',1,NULL,2,0);
INSERT INTO steps VALUES(15,711,'link','{"separator": ["v0", "v1"], "a": ["v4"]}',1,NULL,2,0);
INSERT INTO steps VALUES(16,719,'link','{"separator": ["v0", "v1", "v2"], "a": ["v3"]}',1,NULL,2,0);
INSERT INTO steps VALUES(17,725,'link','{"separator": ["v0", "v1", "v5"], "a": ["v2"]}',1,NULL,0,0);
INSERT INTO steps VALUES(18,726,'link','{"separator": ["v2", "v3", "v4"], "a": ["v0"]}',1,NULL,0,0);
INSERT INTO steps VALUES(19,731,'link','{"separator": ["v2", "v3", "v4"], "a": ["v0"]}',1,NULL,0,0);
INSERT INTO steps VALUES(20,717,'grow','{}',1,NULL,1,0);
INSERT INTO steps VALUES(21,756,'link','{"separator": ["v0", "v1"], "a": ["v5"]}',1,NULL,0,0);
INSERT INTO steps VALUES(22,784,'grow','{}',1,NULL,2,0);
INSERT INTO steps VALUES(23,785,'link','{"separator": ["v0", "v1"], "a": ["v4"]}',1,NULL,2,0);
INSERT INTO steps VALUES(24,796,'grow','{}',1,NULL,3,0);
INSERT INTO steps VALUES(25,803,'link','{"separator": ["v0", "v2"], "a": ["v5"]}',1,NULL,1,0);
INSERT INTO steps VALUES(26,804,'link','{"separator": ["v0", "v3"], "a": ["v5"]}',1,NULL,1,0);
INSERT INTO steps VALUES(27,802,'grow','{"twins": ["v0,v1,v5"]}',1,NULL,3,0);
INSERT INTO steps VALUES(28,833,'grow','{}',1,NULL,2,0);
INSERT INTO steps VALUES(29,851,'grow','{"twins": ["v2,v3,v4"]}',1,NULL,3,0);
INSERT INTO steps VALUES(30,938,'link','{"a": ["v0"]}',1,NULL,8,0);
CREATE TABLE cases (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    proof_id INTEGER NOT NULL,
    pattern_id INTEGER NOT NULL,
    parent_id INTEGER,
    path TEXT NOT NULL,
    status TEXT NOT NULL,
    description TEXT,
    recipe TEXT,
    graph_id INTEGER,
    verdict TEXT,
    vertex_names TEXT,
    class_key INTEGER,
    duplicate_of INTEGER,
    evidence TEXT,
    same_as INTEGER,
    note TEXT,
    label TEXT,
    centre INTEGER DEFAULT 0 NOT NULL,
    kind TEXT GENERATED ALWAYS AS (CASE WHEN parent_id IS NULL THEN 'root' WHEN recipe IS NOT NULL THEN
        'placement' WHEN path GLOB '*[./]0' THEN 'remainder' ELSE 'manual' END),
    FOREIGN KEY(proof_id, pattern_id) REFERENCES proofs (id, pattern_id),
    FOREIGN KEY(graph_id, pattern_id, centre, verdict) REFERENCES verdicts (graph_id, pattern_id, centre,
        verdict) DEFERRABLE INITIALLY DEFERRED,
    CONSTRAINT known_status CHECK (status = 'contains' OR status = 'open' OR status = 'duplicate' OR status =
        'excluded' OR status = 'split' OR status = 'resolved' OR status = 'covered' OR status = 'spanning'),
    CONSTRAINT only_roots_lack_parents CHECK ((parent_id IS NULL) = (instr(path, '/') = 0) AND parent_id IS NOT
        id),
    CONSTRAINT has_graph CHECK ((graph_id IS NOT NULL AND verdict IS NOT NULL AND vertex_names IS NOT NULL) OR
        (graph_id IS NULL AND verdict IS NULL AND kind = 'root' AND status = 'split')),
    CONSTRAINT contains_is_proved CHECK (status != 'contains' OR verdict IS 'contains'),
    CONSTRAINT open_needs_work CHECK (status != 'open' OR verdict IS NOT 'contains'),
    CONSTRAINT duplicate_has_target CHECK ((status = 'duplicate') = (duplicate_of IS NOT NULL)),
    CONSTRAINT duplicate_is_later CHECK (duplicate_of IS NULL OR (duplicate_of < id AND verdict IS 'free')),
    CONSTRAINT has_evidence CHECK ((status = 'duplicate' OR status = 'excluded' OR status = 'covered') =
        (evidence IS NOT NULL)),
    CONSTRAINT resolved_has_note CHECK ((status = 'resolved') = (note IS NOT NULL) AND note IS NOT ''),
    CONSTRAINT rests_on_another CHECK (CASE WHEN same_as IS NULL THEN status != 'covered' AND (status !=
        'spanning' OR recipe IS NULL) ELSE (status = 'resolved' OR status = 'covered') AND same_as != id END),
    FOREIGN KEY(parent_id) REFERENCES steps (case_id) DEFERRABLE INITIALLY DEFERRED,
    UNIQUE (path),
    FOREIGN KEY(duplicate_of) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY(same_as) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);
INSERT INTO cases VALUES(1,1,1,NULL,'hall','split',NULL,'D~{',1,'free','v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(2,1,1,1,'hall/1','split','a vertex at v0-v1','5 5',2,'free','v5,v0,v1,v2,v3,v4',-6962036248541194800,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(3,1,1,1,'hall/2','duplicate','a vertex at v0-v2','6 6',2,'free','v5,v0,v2,v1,v3,v4',-6962036248541194800,2,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(4,1,1,1,'hall/3','duplicate','a vertex at v0-v3','7 7',2,'free','v5,v0,v3,v1,v2,v4',-6962036248541194800,2,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(5,1,1,1,'hall/4','duplicate','a vertex at v0-v4','8 8',2,'free','v5,v0,v4,v1,v2,v3',-6962036248541194800,2,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v4","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(6,1,1,1,'hall/5','duplicate','a vertex at v1-v2','9 9',2,'free','v5,v1,v2,v0,v3,v4',-6962036248541194800,2,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v1","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(7,1,1,1,'hall/6','duplicate','a vertex at v1-v3','10 10',2,'free','v5,v1,v3,v0,v2,v4',-6962036248541194800,2,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(8,1,1,1,'hall/7','duplicate','a vertex at v1-v4','11 11',2,'free','v5,v1,v4,v0,v2,v3',-6962036248541194800,2,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v4","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(9,1,1,1,'hall/8','duplicate','a vertex at v2-v3','12 12',2,'free','v5,v2,v3,v0,v1,v4',-6962036248541194800,2,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(10,1,1,1,'hall/9','duplicate','a vertex at v2-v4','13 13',2,'free','v5,v2,v4,v0,v1,v3',-6962036248541194800,2,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v4","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(11,1,1,1,'hall/10','duplicate','a vertex at v3-v4','14 14',2,'free','v5,v3,v4,v0,v1,v2',-6962036248541194800,2,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v4","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(12,1,1,1,'hall/11','contains','v5 to v0; v5 to v1; v5 to v2','25 25 25 0 1 2',3,'contains','v5,v3,v4,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(13,1,1,1,'hall/12','contains','v5 to v0; v5 to v1; v5 to v3','25 25 25 0 1 3',3,'contains','v5,v2,v4,v0,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(14,1,1,1,'hall/13','contains','v5 to v0; v5 to v1; v5 to v4','25 25 25 0 1 4',3,'contains','v5,v2,v3,v0,v1,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(15,1,1,1,'hall/14','contains','v5 to v0; v5 to v2; v5 to v3','25 25 25 0 2 3',3,'contains','v5,v1,v4,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(16,1,1,1,'hall/15','contains','v5 to v0; v5 to v2; v5 to v4','25 25 25 0 2 4',3,'contains','v5,v1,v3,v0,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(17,1,1,1,'hall/16','contains','v5 to v0; v5 to v3; v5 to v4','25 25 25 0 3 4',3,'contains','v5,v1,v2,v0,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(18,1,1,1,'hall/17','contains','v5 to v1; v5 to v2; v5 to v3','25 25 25 1 2 3',3,'contains','v5,v0,v4,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(19,1,1,1,'hall/18','contains','v5 to v1; v5 to v2; v5 to v4','25 25 25 1 2 4',3,'contains','v5,v0,v3,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(20,1,1,1,'hall/19','contains','v5 to v1; v5 to v3; v5 to v4','25 25 25 1 3 4',3,'contains','v5,v0,v2,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(21,1,1,1,'hall/20','contains','v5 to v2; v5 to v3; v5 to v4','25 25 25 2 3 4',3,'contains','v5,v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(22,1,1,1,'hall/0','spanning','G is the graph of case hall/0, perhaps with more edges',NULL,1,'free','v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(23,1,1,2,'hall/1.1','contains','v5 to v2; v5 to v0; v5 to v1','5 5 5 2 0 1',4,'contains','v5,v0,v1,v3,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(24,1,1,2,'hall/1.2','contains','v5 to v3; v5 to v0; v5 to v1','5 5 5 3 0 1',4,'contains','v5,v0,v1,v2,v4,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(25,1,1,2,'hall/1.3','contains','v5 to v4; v5 to v0; v5 to v1','5 5 5 4 0 1',4,'contains','v5,v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(26,1,1,2,'hall/1.4','contains','v5 to v0-v2; v5 to v0; v5 to v1','5 5 5 6 0 1',5,'contains','v5,v6,v3,v4,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(27,1,1,2,'hall/1.5','contains','v5 to v0-v3; v5 to v0; v5 to v1','5 5 5 7 0 1',5,'contains','v5,v6,v2,v4,v1,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(28,1,1,2,'hall/1.6','contains','v5 to v0-v4; v5 to v0; v5 to v1','5 5 5 8 0 1',5,'contains','v5,v6,v2,v3,v1,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(29,1,1,2,'hall/1.7','contains','v5 to v1-v2; v5 to v0; v5 to v1','5 5 5 9 0 1',5,'contains','v5,v6,v3,v4,v0,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(30,1,1,2,'hall/1.8','contains','v5 to v1-v3; v5 to v0; v5 to v1','5 5 5 10 0 1',5,'contains','v5,v6,v2,v4,v0,v3,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(31,1,1,2,'hall/1.9','contains','v5 to v1-v4; v5 to v0; v5 to v1','5 5 5 11 0 1',5,'contains','v5,v6,v2,v3,v0,v4,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(32,1,1,2,'hall/1.10','contains','v5 to v2-v3; v5 to v0; v5 to v1','5 5 5 12 0 1',6,'contains','v5,v6,v4,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(33,1,1,2,'hall/1.11','contains','v5 to v2-v4; v5 to v0; v5 to v1','5 5 5 13 0 1',6,'contains','v5,v6,v3,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(34,1,1,2,'hall/1.12','contains','v5 to v3-v4; v5 to v0; v5 to v1','5 5 5 14 0 1',6,'contains','v5,v6,v2,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(35,2,2,NULL,'w4','split',NULL,'C~',7,'free','v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO cases VALUES(36,2,2,35,'w4/3','contains','v0 to v1-v2','0 7',8,'contains','v1,v3,v4,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(37,2,2,35,'w4/4','contains','v0 to v1-v3','0 8',8,'contains','v1,v2,v4,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(38,2,2,35,'w4/5','contains','v0 to v2-v3','0 9',8,'contains','v1,v2,v3,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(39,2,2,35,'w4/6','contains','v4 to v0; v4 to v1; v4 to v2','16 16 16 0 1 2',9,'contains','v3,v4,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO cases VALUES(40,2,2,35,'w4/7','contains','v4 to v0; v4 to v1; v4 to v3','16 16 16 0 1 3',9,'contains','v2,v4,v0,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO cases VALUES(41,2,2,35,'w4/1','split','v4 to v0; v4 to v1; v4 to v0-v1','16 16 16 0 1 4',10,'free','v2,v3,v4,v5,v0,v1',2384962421587665168,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(42,2,2,35,'w4/9','contains','v4 to v0; v4 to v1; v4 to v0-v2','16 16 16 0 1 5',11,'contains','v2,v5,v3,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(43,2,2,35,'w4/10','contains','v4 to v0; v4 to v1; v4 to v0-v3','16 16 16 0 1 6',11,'contains','v3,v5,v2,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(44,2,2,35,'w4/11','contains','v4 to v0; v4 to v1; v4 to v1-v2','16 16 16 0 1 7',11,'contains','v2,v5,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(45,2,2,35,'w4/12','contains','v4 to v0; v4 to v1; v4 to v1-v3','16 16 16 0 1 8',11,'contains','v3,v5,v2,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(46,2,2,35,'w4/13','contains','v4 to v0; v4 to v1; v4 to v2-v3','16 16 16 0 1 9',12,'contains','v5,v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(47,2,2,35,'w4/8','contains','v4 to v0; v4 to v2; v4 to v3','16 16 16 0 2 3',9,'contains','v1,v4,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO cases VALUES(48,2,2,35,'w4/14','contains','v4 to v0; v4 to v2; v4 to v0-v1','16 16 16 0 2 4',11,'contains','v1,v5,v3,v4,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(49,2,2,35,'w4/15','duplicate','v4 to v0; v4 to v2; v4 to v0-v2','16 16 16 0 2 5',10,'free','v1,v3,v4,v5,v0,v2',2384962421587665168,41,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,5);
INSERT INTO cases VALUES(50,2,2,35,'w4/16','contains','v4 to v0; v4 to v2; v4 to v0-v3','16 16 16 0 2 6',11,'contains','v3,v5,v1,v4,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(51,2,2,35,'w4/17','contains','v4 to v0; v4 to v2; v4 to v1-v2','16 16 16 0 2 7',11,'contains','v1,v5,v3,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(52,2,2,35,'w4/18','contains','v4 to v0; v4 to v2; v4 to v1-v3','16 16 16 0 2 8',12,'contains','v5,v1,v3,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(53,2,2,35,'w4/19','contains','v4 to v0; v4 to v2; v4 to v2-v3','16 16 16 0 2 9',11,'contains','v3,v5,v1,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(54,2,2,35,'w4/20','contains','v4 to v0; v4 to v3; v4 to v0-v1','16 16 16 0 3 4',11,'contains','v1,v5,v2,v4,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(55,2,2,35,'w4/21','contains','v4 to v0; v4 to v3; v4 to v0-v2','16 16 16 0 3 5',11,'contains','v2,v5,v1,v4,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(56,2,2,35,'w4/22','duplicate','v4 to v0; v4 to v3; v4 to v0-v3','16 16 16 0 3 6',10,'free','v1,v2,v4,v5,v0,v3',2384962421587665168,41,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,5);
INSERT INTO cases VALUES(57,2,2,35,'w4/23','contains','v4 to v0; v4 to v3; v4 to v1-v2','16 16 16 0 3 7',12,'contains','v5,v1,v2,v4,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(58,2,2,35,'w4/24','contains','v4 to v0; v4 to v3; v4 to v1-v3','16 16 16 0 3 8',11,'contains','v1,v5,v2,v4,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(59,2,2,35,'w4/25','contains','v4 to v0; v4 to v3; v4 to v2-v3','16 16 16 0 3 9',11,'contains','v2,v5,v1,v4,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(60,2,2,35,'w4/26','contains','v4 to v0; v4 to v0-v1; v4 to v0-v2','16 16 16 0 4 5',13,'contains','v4,v5,v6,v3,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(61,2,2,35,'w4/27','contains','v4 to v0; v4 to v0-v1; v4 to v0-v3','16 16 16 0 4 6',13,'contains','v4,v5,v6,v2,v1,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(62,2,2,35,'w4/28','contains','v4 to v0; v4 to v0-v1; v4 to v1-v2','16 16 16 0 4 7',14,'contains','v2,v3,v5,v4,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(63,2,2,35,'w4/29','contains','v4 to v0; v4 to v0-v1; v4 to v1-v3','16 16 16 0 4 8',14,'contains','v2,v3,v4,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(64,2,2,35,'w4/30','contains','v4 to v0; v4 to v0-v1; v4 to v2-v3','16 16 16 0 4 9',15,'contains','v4,v5,v2,v3,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(65,2,2,35,'w4/31','contains','v4 to v0; v4 to v0-v2; v4 to v0-v3','16 16 16 0 5 6',13,'contains','v4,v5,v6,v1,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(66,2,2,35,'w4/32','contains','v4 to v0; v4 to v0-v2; v4 to v1-v2','16 16 16 0 5 7',14,'contains','v1,v3,v5,v4,v6,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(67,2,2,35,'w4/33','contains','v4 to v0; v4 to v0-v2; v4 to v1-v3','16 16 16 0 5 8',15,'contains','v4,v5,v1,v3,v6,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(68,2,2,35,'w4/34','contains','v4 to v0; v4 to v0-v2; v4 to v2-v3','16 16 16 0 5 9',14,'contains','v1,v3,v4,v5,v2,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(69,2,2,35,'w4/35','contains','v4 to v0; v4 to v0-v3; v4 to v1-v2','16 16 16 0 6 7',15,'contains','v4,v5,v1,v2,v6,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(70,2,2,35,'w4/36','contains','v4 to v0; v4 to v0-v3; v4 to v1-v3','16 16 16 0 6 8',14,'contains','v1,v2,v5,v4,v6,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(71,2,2,35,'w4/37','contains','v4 to v0; v4 to v0-v3; v4 to v2-v3','16 16 16 0 6 9',14,'contains','v1,v2,v4,v5,v3,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(72,2,2,35,'w4/38','contains','v4 to v0; v4 to v1-v2; v4 to v1-v3','16 16 16 0 7 8',15,'contains','v2,v3,v1,v4,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(73,2,2,35,'w4/39','contains','v4 to v0; v4 to v1-v2; v4 to v2-v3','16 16 16 0 7 9',15,'contains','v1,v3,v2,v4,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(74,2,2,35,'w4/40','contains','v4 to v0; v4 to v1-v3; v4 to v2-v3','16 16 16 0 8 9',15,'contains','v1,v2,v3,v4,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(75,2,2,35,'w4/2','split','v4 to v0; v4 to v0-v1; v4 to v0-v1@2','16 16 16 0 4 10',16,'free','v2,v3,v4,v5,v1,v6,v0',-2279324272679089792,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(76,2,2,35,'w4/41','duplicate','v4 to v0; v4 to v0-v2; v4 to v0-v2@2','16 16 16 0 5 11',16,'free','v1,v3,v4,v5,v2,v6,v0',-2279324272679089792,75,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,7);
INSERT INTO cases VALUES(77,2,2,35,'w4/42','duplicate','v4 to v0; v4 to v0-v3; v4 to v0-v3@2','16 16 16 0 6 12',16,'free','v1,v2,v4,v5,v3,v6,v0',-2279324272679089792,75,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,7);
INSERT INTO cases VALUES(78,2,2,35,'w4/43','contains','v4 to v0; v4 to v1-v2; v4 to v1-v2@2','16 16 16 0 7 13',13,'contains','v3,v1,v2,v4,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(79,2,2,35,'w4/44','contains','v4 to v0; v4 to v1-v3; v4 to v1-v3@2','16 16 16 0 8 14',13,'contains','v2,v1,v3,v4,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(80,2,2,35,'w4/45','contains','v4 to v0; v4 to v2-v3; v4 to v2-v3@2','16 16 16 0 9 15',13,'contains','v1,v2,v3,v4,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(81,2,2,41,'w4/1.1','contains','v2 to v4','2 4',17,'contains','v3,v5,v2,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(82,2,2,41,'w4/1.2','contains','v2 to v5','2 5',17,'contains','v3,v4,v2,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(83,2,2,41,'w4/1.5','contains','v2 to v0-v4','2 8',18,'contains','v4,v6,v5,v3,v1,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(84,2,2,41,'w4/1.6','contains','v2 to v0-v5','2 9',18,'contains','v5,v6,v4,v3,v1,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(85,2,2,41,'w4/1.7','contains','v2 to v1-v4','2 12',18,'contains','v4,v6,v5,v3,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(86,2,2,41,'w4/1.8','contains','v2 to v1-v5','2 13',18,'contains','v5,v6,v4,v3,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(87,2,2,41,'w4/1.9','contains','v2 to v4-v5','2 15',19,'contains','v6,v4,v5,v3,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(88,2,2,41,'w4/1.3','contains','v3 to v4','3 4',17,'contains','v2,v5,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(89,2,2,41,'w4/1.4','contains','v3 to v5','3 5',17,'contains','v2,v4,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(90,2,2,41,'w4/1.10','contains','v3 to v0-v4','3 8',18,'contains','v4,v6,v5,v2,v1,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(91,2,2,41,'w4/1.11','contains','v3 to v0-v5','3 9',18,'contains','v5,v6,v4,v2,v1,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(92,2,2,41,'w4/1.12','contains','v3 to v1-v4','3 12',18,'contains','v4,v6,v5,v2,v0,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(93,2,2,41,'w4/1.13','contains','v3 to v1-v5','3 13',18,'contains','v5,v6,v4,v2,v0,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(94,2,2,41,'w4/1.14','contains','v3 to v4-v5','3 15',19,'contains','v6,v4,v5,v2,v0,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(95,2,2,41,'w4/1.15','contains','v0-v2 to v4','6 4',18,'contains','v2,v6,v3,v5,v1,v0,v4',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(96,2,2,41,'w4/1.16','contains','v0-v2 to v5','6 5',18,'contains','v2,v6,v3,v4,v1,v0,v5',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(97,2,2,41,'w4/1.25','contains','v0-v2 to v0-v4','6 8',20,'contains','v6,v7,v2,v4,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(98,2,2,41,'w4/1.26','contains','v0-v2 to v0-v5','6 9',20,'contains','v6,v7,v2,v5,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(99,2,2,41,'w4/1.27','contains','v0-v2 to v1-v4','6 12',21,'contains','v6,v7,v2,v4,v3,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(100,2,2,41,'w4/1.28','contains','v0-v2 to v1-v5','6 13',21,'contains','v6,v7,v2,v5,v3,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(101,2,2,41,'w4/1.29','contains','v0-v2 to v4-v5','6 15',22,'contains','v7,v6,v2,v4,v5,v3,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(102,2,2,41,'w4/1.17','contains','v0-v3 to v4','7 4',18,'contains','v3,v6,v2,v5,v1,v0,v4',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(103,2,2,41,'w4/1.18','contains','v0-v3 to v5','7 5',18,'contains','v3,v6,v2,v4,v1,v0,v5',NULL,NULL,NULL,NULL,NULL,NULL,6);
INSERT INTO cases VALUES(104,2,2,41,'w4/1.30','contains','v0-v3 to v0-v4','7 8',20,'contains','v6,v7,v3,v4,v2,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(105,2,2,41,'w4/1.31','contains','v0-v3 to v0-v5','7 9',20,'contains','v6,v7,v3,v5,v2,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(106,2,2,41,'w4/1.32','contains','v0-v3 to v1-v4','7 12',21,'contains','v6,v7,v3,v4,v2,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(107,2,2,41,'w4/1.33','contains','v0-v3 to v1-v5','7 13',21,'contains','v6,v7,v3,v5,v2,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(108,2,2,41,'w4/1.34','contains','v0-v3 to v4-v5','7 15',22,'contains','v7,v6,v3,v4,v5,v2,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(109,2,2,41,'w4/1.19','contains','v1-v2 to v4','10 4',18,'contains','v2,v6,v3,v5,v0,v1,v4',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(110,2,2,41,'w4/1.20','contains','v1-v2 to v5','10 5',18,'contains','v2,v6,v3,v4,v0,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(111,2,2,41,'w4/1.35','contains','v1-v2 to v0-v4','10 8',21,'contains','v6,v7,v2,v4,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(112,2,2,41,'w4/1.36','contains','v1-v2 to v0-v5','10 9',21,'contains','v6,v7,v2,v5,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(113,2,2,41,'w4/1.37','contains','v1-v2 to v1-v4','10 12',20,'contains','v6,v7,v2,v4,v3,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(114,2,2,41,'w4/1.38','contains','v1-v2 to v1-v5','10 13',20,'contains','v6,v7,v2,v5,v3,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(115,2,2,41,'w4/1.39','contains','v1-v2 to v4-v5','10 15',22,'contains','v7,v6,v2,v4,v5,v3,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(116,2,2,41,'w4/1.21','contains','v1-v3 to v4','11 4',18,'contains','v3,v6,v2,v5,v0,v1,v4',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(117,2,2,41,'w4/1.22','contains','v1-v3 to v5','11 5',18,'contains','v3,v6,v2,v4,v0,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(118,2,2,41,'w4/1.40','contains','v1-v3 to v0-v4','11 8',21,'contains','v6,v7,v3,v4,v2,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(119,2,2,41,'w4/1.41','contains','v1-v3 to v0-v5','11 9',21,'contains','v6,v7,v3,v5,v2,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(120,2,2,41,'w4/1.42','contains','v1-v3 to v1-v4','11 12',20,'contains','v6,v7,v3,v4,v2,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(121,2,2,41,'w4/1.43','contains','v1-v3 to v1-v5','11 13',20,'contains','v6,v7,v3,v5,v2,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(122,2,2,41,'w4/1.44','contains','v1-v3 to v4-v5','11 15',22,'contains','v7,v6,v3,v4,v5,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(123,2,2,41,'w4/1.23','contains','v2-v3 to v4','14 4',19,'contains','v6,v2,v3,v5,v0,v1,v4',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(124,2,2,41,'w4/1.24','contains','v2-v3 to v5','14 5',19,'contains','v6,v2,v3,v4,v0,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,5);
INSERT INTO cases VALUES(125,2,2,41,'w4/1.45','contains','v2-v3 to v0-v4','14 8',22,'contains','v6,v7,v4,v2,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(126,2,2,41,'w4/1.46','contains','v2-v3 to v0-v5','14 9',22,'contains','v6,v7,v5,v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(127,2,2,41,'w4/1.47','contains','v2-v3 to v1-v4','14 12',22,'contains','v6,v7,v4,v2,v3,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(128,2,2,41,'w4/1.48','contains','v2-v3 to v1-v5','14 13',22,'contains','v6,v7,v5,v2,v3,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(129,2,2,41,'w4/1.49','contains','v2-v3 to v4-v5','14 15',23,'contains','v6,v7,v2,v3,v4,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(130,2,2,75,'w4/2.5','contains','v4 to v2; v6 to v1','4 6 2 1',24,'contains','v1,v6,v3,v5,v2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(131,2,2,75,'w4/2.6','contains','v6 to v2; v4 to v1','6 4 2 1',25,'contains','v3,v5,v1,v6,v2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(132,2,2,75,'w4/2.7','contains','v4 to v3; v6 to v1','4 6 3 1',24,'contains','v1,v6,v2,v5,v3,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(133,2,2,75,'w4/2.8','contains','v6 to v3; v4 to v1','6 4 3 1',25,'contains','v2,v5,v1,v6,v3,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(134,2,2,75,'w4/2.14','contains','v4 to v0-v2; v6 to v1','4 6 7 1',26,'contains','v2,v1,v6,v3,v7,v5,v0,v4',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(135,2,2,75,'w4/2.15','contains','v6 to v0-v2; v4 to v1','6 4 7 1',27,'contains','v2,v6,v7,v3,v1,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(136,2,2,75,'w4/2.16','contains','v4 to v0-v3; v6 to v1','4 6 8 1',26,'contains','v3,v1,v6,v2,v7,v5,v0,v4',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(137,2,2,75,'w4/2.17','contains','v6 to v0-v3; v4 to v1','6 4 8 1',27,'contains','v3,v6,v7,v2,v1,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(138,2,2,75,'w4/2.18','contains','v4 to v1-v2; v6 to v1','4 6 11 1',28,'contains','v1,v6,v2,v3,v7,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(139,2,2,75,'w4/2.19','contains','v6 to v1-v2; v4 to v1','6 4 11 1',28,'contains','v7,v6,v3,v2,v1,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(140,2,2,75,'w4/2.20','contains','v4 to v1-v3; v6 to v1','4 6 12 1',28,'contains','v1,v6,v3,v2,v7,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(141,2,2,75,'w4/2.21','contains','v6 to v1-v3; v4 to v1','6 4 12 1',28,'contains','v7,v6,v2,v3,v1,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(142,2,2,75,'w4/2.22','contains','v4 to v2-v3; v6 to v1','4 6 13 1',29,'contains','v1,v6,v2,v3,v7,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(143,2,2,75,'w4/2.23','contains','v6 to v2-v3; v4 to v1','6 4 13 1',29,'contains','v7,v6,v2,v3,v1,v5,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(144,2,2,75,'w4/2.9','contains','v5 to v2; v6 to v1','5 6 2 1',24,'contains','v1,v6,v3,v4,v2,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(145,2,2,75,'w4/2.10','contains','v6 to v2; v5 to v1','6 5 2 1',25,'contains','v3,v4,v1,v6,v2,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(146,2,2,75,'w4/2.11','contains','v5 to v3; v6 to v1','5 6 3 1',24,'contains','v1,v6,v2,v4,v3,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(147,2,2,75,'w4/2.12','contains','v6 to v3; v5 to v1','6 5 3 1',25,'contains','v2,v4,v1,v6,v3,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(148,2,2,75,'w4/2.24','contains','v5 to v0-v2; v6 to v1','5 6 7 1',26,'contains','v2,v1,v6,v3,v7,v4,v0,v5',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(149,2,2,75,'w4/2.25','contains','v6 to v0-v2; v5 to v1','6 5 7 1',27,'contains','v2,v6,v7,v3,v1,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(150,2,2,75,'w4/2.26','contains','v5 to v0-v3; v6 to v1','5 6 8 1',26,'contains','v3,v1,v6,v2,v7,v4,v0,v5',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(151,2,2,75,'w4/2.27','contains','v6 to v0-v3; v5 to v1','6 5 8 1',27,'contains','v3,v6,v7,v2,v1,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(152,2,2,75,'w4/2.28','contains','v5 to v1-v2; v6 to v1','5 6 11 1',28,'contains','v1,v6,v2,v3,v7,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(153,2,2,75,'w4/2.29','contains','v6 to v1-v2; v5 to v1','6 5 11 1',28,'contains','v7,v6,v3,v2,v1,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(154,2,2,75,'w4/2.30','contains','v5 to v1-v3; v6 to v1','5 6 12 1',28,'contains','v1,v6,v3,v2,v7,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(155,2,2,75,'w4/2.31','contains','v6 to v1-v3; v5 to v1','6 5 12 1',28,'contains','v7,v6,v2,v3,v1,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(156,2,2,75,'w4/2.32','contains','v5 to v2-v3; v6 to v1','5 6 13 1',29,'contains','v1,v6,v2,v3,v7,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(157,2,2,75,'w4/2.33','contains','v6 to v2-v3; v5 to v1','6 5 13 1',29,'contains','v7,v6,v2,v3,v1,v4,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(158,2,2,75,'w4/2.1','covered','v6 to v2; v6 to v1','6 6 2 1',30,'free','v1,v3,v4,v5,v6,v0,v2',-5282250674622757403,NULL,'{"branch":{"v0":"v0","v1":"v6","v2":"v2","v3":"v1","v4":"v4","v5":"v5"},"paths":[["v0","v3","v1"]]}',41,NULL,NULL,6);
INSERT INTO cases VALUES(159,2,2,75,'w4/2.13','duplicate','v6 to v3; v6 to v1','6 6 3 1',30,'free','v1,v2,v4,v5,v6,v0,v3',-5282250674622757403,158,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,6);
INSERT INTO cases VALUES(160,2,2,75,'w4/2.2','covered','v6 to v0-v2; v6 to v1','6 6 7 1',31,'free','v2,v1,v3,v7,v4,v5,v6,v0',-5512784976902241789,NULL,'{"branch":{"v0":"v0","v1":"v6","v2":"v7","v3":"v2","v4":"v4","v5":"v5"},"paths":[["v0","v3","v2"],["v2","v1","v6"]]}',41,NULL,NULL,8);
INSERT INTO cases VALUES(161,2,2,75,'w4/2.34','duplicate','v6 to v0-v3; v6 to v1','6 6 8 1',31,'free','v3,v1,v2,v7,v4,v5,v6,v0',-5512784976902241789,160,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6","v7":"v7"}}',NULL,NULL,NULL,8);
INSERT INTO cases VALUES(162,2,2,75,'w4/2.3','covered','v6 to v1-v2; v6 to v1','6 6 11 1',32,'free','v1,v3,v7,v2,v4,v5,v6,v0',-4009828708940771321,NULL,'{"branch":{"v0":"v0","v1":"v6","v2":"v4","v3":"v5","v4":"v7","v5":"v1"},"paths":[["v0","v2","v7"],["v0","v3","v1"]]}',41,NULL,NULL,8);
INSERT INTO cases VALUES(163,2,2,75,'w4/2.35','duplicate','v6 to v1-v3; v6 to v1','6 6 12 1',32,'free','v1,v2,v7,v3,v4,v5,v6,v0',-4009828708940771321,162,'{"isomorphism":{"v0":"v0","v1":"v7","v2":"v2","v3":"v3","v4":"v4","v5":"v5","v6":"v6","v7":"v1"}}',NULL,NULL,NULL,8);
INSERT INTO cases VALUES(164,2,2,75,'w4/2.4','covered','v6 to v2-v3; v6 to v1','6 6 13 1',33,'free','v1,v2,v3,v7,v4,v5,v6,v0',3666741743327126497,NULL,'{"branch":{"v0":"v0","v1":"v6","v2":"v3","v3":"v7","v4":"v4","v5":"v5"},"paths":[["v0","v2","v7"],["v3","v1","v6"]]}',41,NULL,NULL,8);
INSERT INTO cases VALUES(165,2,2,75,'w4/2.36','contains','v6 to v2; v0-v4 to v1','6 9 2 1',27,'contains','v4,v1,v7,v5,v6,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(166,2,2,75,'w4/2.37','contains','v0-v4 to v2; v6 to v1','9 6 2 1',26,'contains','v4,v6,v1,v5,v7,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(167,2,2,75,'w4/2.38','contains','v6 to v3; v0-v4 to v1','6 9 3 1',27,'contains','v4,v1,v7,v5,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(168,2,2,75,'w4/2.39','contains','v0-v4 to v3; v6 to v1','9 6 3 1',26,'contains','v4,v6,v1,v5,v7,v2,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(169,2,2,75,'w4/2.56','contains','v6 to v0-v2; v0-v4 to v1','6 9 7 1',34,'contains','v3,v7,v8,v5,v1,v2,v4,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(170,2,2,75,'w4/2.57','contains','v0-v4 to v0-v2; v6 to v1','9 6 7 1',35,'contains','v8,v7,v3,v5,v2,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(171,2,2,75,'w4/2.58','contains','v6 to v0-v3; v0-v4 to v1','6 9 8 1',34,'contains','v2,v7,v8,v5,v1,v3,v4,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(172,2,2,75,'w4/2.59','contains','v0-v4 to v0-v3; v6 to v1','9 6 8 1',35,'contains','v8,v7,v2,v5,v3,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(173,2,2,75,'w4/2.60','contains','v6 to v1-v2; v0-v4 to v1','6 9 11 1',36,'contains','v2,v3,v5,v7,v1,v4,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(174,2,2,75,'w4/2.61','contains','v0-v4 to v1-v2; v6 to v1','9 6 11 1',36,'contains','v3,v2,v5,v7,v8,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(175,2,2,75,'w4/2.62','contains','v6 to v1-v3; v0-v4 to v1','6 9 12 1',36,'contains','v3,v2,v5,v7,v1,v4,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(176,2,2,75,'w4/2.63','contains','v0-v4 to v1-v3; v6 to v1','9 6 12 1',36,'contains','v2,v3,v5,v7,v8,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(177,2,2,75,'w4/2.64','contains','v6 to v2-v3; v0-v4 to v1','6 9 13 1',37,'contains','v5,v2,v3,v7,v1,v4,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(178,2,2,75,'w4/2.65','contains','v0-v4 to v2-v3; v6 to v1','9 6 13 1',37,'contains','v5,v2,v3,v7,v8,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(179,2,2,75,'w4/2.40','contains','v6 to v2; v0-v5 to v1','6 10 2 1',27,'contains','v5,v1,v7,v4,v6,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(180,2,2,75,'w4/2.41','contains','v0-v5 to v2; v6 to v1','10 6 2 1',26,'contains','v5,v6,v1,v4,v7,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(181,2,2,75,'w4/2.42','contains','v6 to v3; v0-v5 to v1','6 10 3 1',27,'contains','v5,v1,v7,v4,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(182,2,2,75,'w4/2.43','contains','v0-v5 to v3; v6 to v1','10 6 3 1',26,'contains','v5,v6,v1,v4,v7,v2,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,7);
INSERT INTO cases VALUES(183,2,2,75,'w4/2.66','contains','v6 to v0-v2; v0-v5 to v1','6 10 7 1',34,'contains','v3,v7,v8,v4,v1,v2,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(184,2,2,75,'w4/2.67','contains','v0-v5 to v0-v2; v6 to v1','10 6 7 1',35,'contains','v8,v7,v3,v4,v2,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(185,2,2,75,'w4/2.68','contains','v6 to v0-v3; v0-v5 to v1','6 10 8 1',34,'contains','v2,v7,v8,v4,v1,v3,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(186,2,2,75,'w4/2.69','contains','v0-v5 to v0-v3; v6 to v1','10 6 8 1',35,'contains','v8,v7,v2,v4,v3,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(187,2,2,75,'w4/2.70','contains','v6 to v1-v2; v0-v5 to v1','6 10 11 1',36,'contains','v2,v3,v4,v7,v1,v5,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(188,2,2,75,'w4/2.71','contains','v0-v5 to v1-v2; v6 to v1','10 6 11 1',36,'contains','v3,v2,v4,v7,v8,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(189,2,2,75,'w4/2.72','contains','v6 to v1-v3; v0-v5 to v1','6 10 12 1',36,'contains','v3,v2,v4,v7,v1,v5,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(190,2,2,75,'w4/2.73','contains','v0-v5 to v1-v3; v6 to v1','10 6 12 1',36,'contains','v2,v3,v4,v7,v8,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(191,2,2,75,'w4/2.74','contains','v6 to v2-v3; v0-v5 to v1','6 10 13 1',37,'contains','v4,v2,v3,v7,v1,v5,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(192,2,2,75,'w4/2.75','contains','v0-v5 to v2-v3; v6 to v1','10 6 13 1',37,'contains','v4,v2,v3,v7,v8,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(193,2,2,75,'w4/2.44','contains','v6 to v2; v4-v5 to v1','6 14 2 1',29,'contains','v7,v1,v4,v5,v6,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(194,2,2,75,'w4/2.45','contains','v4-v5 to v2; v6 to v1','14 6 2 1',29,'contains','v6,v1,v4,v5,v7,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(195,2,2,75,'w4/2.46','contains','v6 to v3; v4-v5 to v1','6 14 3 1',29,'contains','v7,v1,v4,v5,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(196,2,2,75,'w4/2.47','contains','v4-v5 to v3; v6 to v1','14 6 3 1',29,'contains','v6,v1,v4,v5,v7,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(197,2,2,75,'w4/2.76','contains','v6 to v0-v2; v4-v5 to v1','6 14 7 1',37,'contains','v3,v4,v5,v8,v6,v2,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(198,2,2,75,'w4/2.77','contains','v4-v5 to v0-v2; v6 to v1','14 6 7 1',37,'contains','v3,v4,v5,v8,v7,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(199,2,2,75,'w4/2.78','contains','v6 to v0-v3; v4-v5 to v1','6 14 8 1',37,'contains','v2,v4,v5,v8,v6,v3,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(200,2,2,75,'w4/2.79','contains','v4-v5 to v0-v3; v6 to v1','14 6 8 1',37,'contains','v2,v4,v5,v8,v7,v3,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(201,2,2,75,'w4/2.80','contains','v6 to v1-v2; v4-v5 to v1','6 14 11 1',38,'contains','v3,v2,v4,v5,v7,v6,v1,v8,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(202,2,2,75,'w4/2.81','contains','v4-v5 to v1-v2; v6 to v1','14 6 11 1',38,'contains','v3,v2,v4,v5,v6,v7,v1,v8,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(203,2,2,75,'w4/2.82','contains','v6 to v1-v3; v4-v5 to v1','6 14 12 1',38,'contains','v2,v3,v4,v5,v7,v6,v1,v8,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(204,2,2,75,'w4/2.83','contains','v4-v5 to v1-v3; v6 to v1','14 6 12 1',38,'contains','v2,v3,v4,v5,v6,v7,v1,v8,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(205,2,2,75,'w4/2.84','contains','v6 to v2-v3; v4-v5 to v1','6 14 13 1',39,'contains','v2,v3,v4,v5,v1,v8,v7,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(206,2,2,75,'w4/2.85','contains','v4-v5 to v2-v3; v6 to v1','14 6 13 1',39,'contains','v2,v3,v4,v5,v1,v8,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(207,2,2,75,'w4/2.48','contains','v6 to v2; v4-v6 to v1','6 15 2 1',28,'contains','v7,v1,v5,v4,v6,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(208,2,2,75,'w4/2.49','contains','v4-v6 to v2; v6 to v1','15 6 2 1',28,'contains','v6,v1,v4,v5,v7,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(209,2,2,75,'w4/2.50','contains','v6 to v3; v4-v6 to v1','6 15 3 1',28,'contains','v7,v1,v5,v4,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(210,2,2,75,'w4/2.51','contains','v4-v6 to v3; v6 to v1','15 6 3 1',28,'contains','v6,v1,v4,v5,v7,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(211,2,2,75,'w4/2.86','contains','v6 to v0-v2; v4-v6 to v1','6 15 7 1',36,'contains','v4,v5,v3,v8,v6,v2,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(212,2,2,75,'w4/2.87','contains','v4-v6 to v0-v2; v6 to v1','15 6 7 1',36,'contains','v5,v4,v3,v8,v7,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(213,2,2,75,'w4/2.88','contains','v6 to v0-v3; v4-v6 to v1','6 15 8 1',36,'contains','v4,v5,v2,v8,v6,v3,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(214,2,2,75,'w4/2.89','contains','v4-v6 to v0-v3; v6 to v1','15 6 8 1',36,'contains','v5,v4,v2,v8,v7,v3,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(215,2,2,75,'w4/2.90','contains','v6 to v1-v2; v4-v6 to v1','6 15 11 1',40,'contains','v2,v3,v4,v5,v8,v6,v1,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(216,2,2,75,'w4/2.91','contains','v4-v6 to v1-v2; v6 to v1','15 6 11 1',40,'contains','v2,v3,v5,v4,v8,v7,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(217,2,2,75,'w4/2.92','contains','v6 to v1-v3; v4-v6 to v1','6 15 12 1',40,'contains','v2,v3,v5,v4,v1,v7,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(218,2,2,75,'w4/2.93','contains','v4-v6 to v1-v3; v6 to v1','15 6 12 1',40,'contains','v2,v3,v4,v5,v1,v6,v8,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(219,2,2,75,'w4/2.94','contains','v6 to v2-v3; v4-v6 to v1','6 15 13 1',38,'contains','v5,v4,v2,v3,v8,v1,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(220,2,2,75,'w4/2.95','contains','v4-v6 to v2-v3; v6 to v1','15 6 13 1',38,'contains','v5,v4,v2,v3,v1,v8,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(221,2,2,75,'w4/2.52','contains','v6 to v2; v5-v6 to v1','6 16 2 1',28,'contains','v7,v1,v4,v5,v6,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(222,2,2,75,'w4/2.53','contains','v5-v6 to v2; v6 to v1','16 6 2 1',28,'contains','v6,v1,v5,v4,v7,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(223,2,2,75,'w4/2.54','contains','v6 to v3; v5-v6 to v1','6 16 3 1',28,'contains','v7,v1,v4,v5,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(224,2,2,75,'w4/2.55','contains','v5-v6 to v3; v6 to v1','16 6 3 1',28,'contains','v6,v1,v5,v4,v7,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,8);
INSERT INTO cases VALUES(225,2,2,75,'w4/2.96','contains','v6 to v0-v2; v5-v6 to v1','6 16 7 1',36,'contains','v5,v4,v3,v8,v6,v2,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(226,2,2,75,'w4/2.97','contains','v5-v6 to v0-v2; v6 to v1','16 6 7 1',36,'contains','v4,v5,v3,v8,v7,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(227,2,2,75,'w4/2.98','contains','v6 to v0-v3; v5-v6 to v1','6 16 8 1',36,'contains','v5,v4,v2,v8,v6,v3,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(228,2,2,75,'w4/2.99','contains','v5-v6 to v0-v3; v6 to v1','16 6 8 1',36,'contains','v4,v5,v2,v8,v7,v3,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(229,2,2,75,'w4/2.100','contains','v6 to v1-v2; v5-v6 to v1','6 16 11 1',40,'contains','v2,v3,v5,v4,v8,v6,v1,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(230,2,2,75,'w4/2.101','contains','v5-v6 to v1-v2; v6 to v1','16 6 11 1',40,'contains','v2,v3,v4,v5,v8,v7,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(231,2,2,75,'w4/2.102','contains','v6 to v1-v3; v5-v6 to v1','6 16 12 1',40,'contains','v2,v3,v4,v5,v1,v7,v8,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(232,2,2,75,'w4/2.103','contains','v5-v6 to v1-v3; v6 to v1','16 6 12 1',40,'contains','v2,v3,v5,v4,v1,v6,v8,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(233,2,2,75,'w4/2.104','contains','v6 to v2-v3; v5-v6 to v1','6 16 13 1',38,'contains','v4,v5,v2,v3,v8,v1,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(234,2,2,75,'w4/2.105','contains','v5-v6 to v2-v3; v6 to v1','16 6 13 1',38,'contains','v4,v5,v2,v3,v1,v8,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,9);
INSERT INTO cases VALUES(235,3,3,NULL,'family','split',NULL,'D]o',41,'free','v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(236,3,3,235,'family/1','split','a vertex at v0-v2','5 5',42,'free','v2,v5,v3,v4,v1,v0',1435179905220779776,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(237,3,3,235,'family/6','duplicate','a vertex at v0-v3','6 6',42,'free','v3,v5,v2,v4,v1,v0',1435179905220779776,236,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(238,3,3,235,'family/7','duplicate','a vertex at v0-v4','7 7',42,'free','v4,v5,v2,v3,v1,v0',1435179905220779776,236,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v4","v4":"v2","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(239,3,3,235,'family/8','duplicate','a vertex at v1-v2','8 8',42,'free','v2,v5,v3,v4,v0,v1',1435179905220779776,236,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(240,3,3,235,'family/9','duplicate','a vertex at v1-v3','9 9',42,'free','v3,v5,v2,v4,v0,v1',1435179905220779776,236,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v2","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(241,3,3,235,'family/10','duplicate','a vertex at v1-v4','10 10',42,'free','v4,v5,v2,v3,v0,v1',1435179905220779776,236,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v4","v4":"v2","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(242,3,3,235,'family/3','contains','v2 to v3','2 3',43,'contains','v4,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(243,3,3,235,'family/4','contains','v2 to v4','2 4',43,'contains','v3,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(244,3,3,235,'family/5','contains','v3 to v4','3 4',43,'contains','v2,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(245,3,3,235,'family/2','split','v5 to v0; v5 to v2','17 17 0 2',44,'free','v3,v4,v5,v2,v1,v0',-3215438644795476110,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(246,3,3,235,'family/11','duplicate','v5 to v0; v5 to v3','17 17 0 3',44,'free','v2,v4,v5,v3,v1,v0',-3215438644795476110,245,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(247,3,3,235,'family/12','duplicate','v5 to v0; v5 to v4','17 17 0 4',44,'free','v2,v3,v5,v4,v1,v0',-3215438644795476110,245,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v4","v4":"v2","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(248,3,3,235,'family/13','duplicate','v5 to v1; v5 to v2','17 17 1 2',44,'free','v3,v4,v5,v2,v0,v1',-3215438644795476110,245,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(249,3,3,235,'family/14','duplicate','v5 to v1; v5 to v3','17 17 1 3',44,'free','v2,v4,v5,v3,v0,v1',-3215438644795476110,245,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v2","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(250,3,3,235,'family/15','duplicate','v5 to v1; v5 to v4','17 17 1 4',44,'free','v2,v3,v5,v4,v0,v1',-3215438644795476110,245,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v4","v4":"v2","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(251,3,3,235,'family/16','contains','v5 to v2; v5 to v3','17 17 2 3',45,'contains','v4,v5,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(252,3,3,235,'family/17','contains','v5 to v2; v5 to v4','17 17 2 4',45,'contains','v3,v5,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(253,3,3,235,'family/18','contains','v5 to v3; v5 to v4','17 17 3 4',45,'contains','v2,v5,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(254,3,3,235,'family/0','spanning','G is the graph of case family/0, with any number of further twins of {v2, v3, v4}, and perhaps more edges between other vertices',NULL,41,'free','v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(255,3,3,236,'family/1.1','contains','v2 to v3; v2 to v0; v5 to v1','2 2 5 3 0 1',46,'contains','v4,v5,v3,v0,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(256,3,3,236,'family/1.2','contains','v2 to v3; v5 to v0; v2 to v1','2 5 2 3 0 1',46,'contains','v4,v5,v3,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(257,3,3,236,'family/1.3','contains','v5 to v3; v2 to v0; v2 to v1','5 2 2 3 0 1',45,'contains','v4,v5,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(258,3,3,236,'family/1.4','contains','v2 to v4; v2 to v0; v5 to v1','2 2 5 4 0 1',46,'contains','v3,v5,v4,v0,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(259,3,3,236,'family/1.5','contains','v2 to v4; v5 to v0; v2 to v1','2 5 2 4 0 1',46,'contains','v3,v5,v4,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(260,3,3,236,'family/1.6','contains','v5 to v4; v2 to v0; v2 to v1','5 2 2 4 0 1',45,'contains','v3,v5,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(261,3,3,236,'family/1.13','contains','v2 to v0-v3; v2 to v0; v5 to v1','2 2 5 6 0 1',47,'contains','v3,v4,v5,v6,v0,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(262,3,3,236,'family/1.14','contains','v2 to v0-v3; v5 to v0; v2 to v1','2 5 2 6 0 1',48,'contains','v3,v5,v4,v6,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(263,3,3,236,'family/1.15','contains','v5 to v0-v3; v2 to v0; v2 to v1','5 2 2 6 0 1',48,'contains','v4,v5,v3,v0,v2,v1,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(264,3,3,236,'family/1.16','contains','v2 to v0-v4; v2 to v0; v5 to v1','2 2 5 7 0 1',47,'contains','v3,v4,v5,v0,v6,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(265,3,3,236,'family/1.17','contains','v2 to v0-v4; v5 to v0; v2 to v1','2 5 2 7 0 1',48,'contains','v4,v5,v3,v6,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(266,3,3,236,'family/1.18','contains','v5 to v0-v4; v2 to v0; v2 to v1','5 2 2 7 0 1',48,'contains','v3,v5,v4,v0,v2,v1,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(267,3,3,236,'family/1.19','contains','v2 to v1-v3; v2 to v0; v5 to v1','2 2 5 8 0 1',48,'contains','v3,v5,v4,v6,v2,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(268,3,3,236,'family/1.20','contains','v2 to v1-v3; v5 to v0; v2 to v1','2 5 2 8 0 1',47,'contains','v3,v4,v5,v6,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(269,3,3,236,'family/1.21','contains','v5 to v1-v3; v2 to v0; v2 to v1','5 2 2 8 0 1',48,'contains','v4,v5,v3,v1,v2,v0,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(270,3,3,236,'family/1.22','contains','v2 to v1-v4; v2 to v0; v5 to v1','2 2 5 9 0 1',48,'contains','v4,v5,v3,v6,v2,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(271,3,3,236,'family/1.23','contains','v2 to v1-v4; v5 to v0; v2 to v1','2 5 2 9 0 1',47,'contains','v3,v4,v5,v1,v6,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(272,3,3,236,'family/1.24','contains','v5 to v1-v4; v2 to v0; v2 to v1','5 2 2 9 0 1',48,'contains','v3,v5,v4,v1,v2,v0,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(273,3,3,236,'family/1.7','contains','v2 to v3; v5 to v0; v5 to v1','2 5 5 3 0 1',45,'contains','v2,v4,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(274,3,3,236,'family/1.8','contains','v5 to v3; v2 to v0; v5 to v1','5 2 5 3 0 1',46,'contains','v2,v4,v3,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(275,3,3,236,'family/1.9','contains','v5 to v3; v5 to v0; v2 to v1','5 5 2 3 0 1',46,'contains','v2,v4,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(276,3,3,236,'family/1.10','contains','v2 to v4; v5 to v0; v5 to v1','2 5 5 4 0 1',45,'contains','v2,v3,v4,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(277,3,3,236,'family/1.11','contains','v5 to v4; v2 to v0; v5 to v1','5 2 5 4 0 1',46,'contains','v2,v3,v4,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(278,3,3,236,'family/1.12','contains','v5 to v4; v5 to v0; v2 to v1','5 5 2 4 0 1',46,'contains','v2,v3,v4,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(279,3,3,236,'family/1.25','contains','v2 to v0-v3; v5 to v0; v5 to v1','2 5 5 6 0 1',48,'contains','v2,v4,v3,v5,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(280,3,3,236,'family/1.26','contains','v5 to v0-v3; v2 to v0; v5 to v1','5 2 5 6 0 1',48,'contains','v2,v3,v4,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(281,3,3,236,'family/1.27','contains','v5 to v0-v3; v5 to v0; v2 to v1','5 5 2 6 0 1',47,'contains','v2,v3,v4,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(282,3,3,236,'family/1.28','contains','v2 to v0-v4; v5 to v0; v5 to v1','2 5 5 7 0 1',48,'contains','v2,v3,v4,v5,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(283,3,3,236,'family/1.29','contains','v5 to v0-v4; v2 to v0; v5 to v1','5 2 5 7 0 1',48,'contains','v2,v4,v3,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(284,3,3,236,'family/1.30','contains','v5 to v0-v4; v5 to v0; v2 to v1','5 5 2 7 0 1',47,'contains','v2,v3,v4,v5,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(285,3,3,236,'family/1.31','contains','v2 to v1-v3; v5 to v0; v5 to v1','2 5 5 8 0 1',48,'contains','v2,v4,v3,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(286,3,3,236,'family/1.32','contains','v5 to v1-v3; v2 to v0; v5 to v1','5 2 5 8 0 1',47,'contains','v2,v3,v4,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(287,3,3,236,'family/1.33','contains','v5 to v1-v3; v5 to v0; v2 to v1','5 5 2 8 0 1',48,'contains','v2,v3,v4,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(288,3,3,236,'family/1.34','contains','v2 to v1-v4; v5 to v0; v5 to v1','2 5 5 9 0 1',48,'contains','v2,v3,v4,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(289,3,3,236,'family/1.35','contains','v5 to v1-v4; v2 to v0; v5 to v1','5 2 5 9 0 1',47,'contains','v2,v3,v4,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(290,3,3,236,'family/1.36','contains','v5 to v1-v4; v5 to v0; v2 to v1','5 5 2 9 0 1',48,'contains','v2,v4,v3,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(291,3,3,236,'family/1.37','contains','v2 to v3; v5 to v0; v2-v5 to v1','2 5 10 3 0 1',48,'contains','v2,v4,v5,v3,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(292,3,3,236,'family/1.38','contains','v2 to v3; v2-v5 to v0; v5 to v1','2 10 5 3 0 1',48,'contains','v2,v4,v5,v3,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(293,3,3,236,'family/1.39','contains','v5 to v3; v2 to v0; v2-v5 to v1','5 2 10 3 0 1',48,'contains','v4,v5,v2,v1,v3,v0,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(294,3,3,236,'family/1.40','contains','v5 to v3; v2-v5 to v0; v2 to v1','5 10 2 3 0 1',48,'contains','v4,v5,v2,v0,v3,v1,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(295,3,3,236,'family/1.41','contains','v2-v5 to v3; v2 to v0; v5 to v1','10 2 5 3 0 1',49,'contains','v2,v4,v5,v3,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(296,3,3,236,'family/1.42','contains','v2-v5 to v3; v5 to v0; v2 to v1','10 5 2 3 0 1',49,'contains','v2,v4,v5,v3,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(297,3,3,236,'family/1.43','contains','v2 to v4; v5 to v0; v2-v5 to v1','2 5 10 4 0 1',48,'contains','v2,v3,v5,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(298,3,3,236,'family/1.44','contains','v2 to v4; v2-v5 to v0; v5 to v1','2 10 5 4 0 1',48,'contains','v2,v3,v5,v4,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(299,3,3,236,'family/1.45','contains','v5 to v4; v2 to v0; v2-v5 to v1','5 2 10 4 0 1',48,'contains','v3,v5,v2,v1,v4,v0,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(300,3,3,236,'family/1.46','contains','v5 to v4; v2-v5 to v0; v2 to v1','5 10 2 4 0 1',48,'contains','v3,v5,v2,v0,v4,v1,v6',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(301,3,3,236,'family/1.47','contains','v2-v5 to v4; v2 to v0; v5 to v1','10 2 5 4 0 1',49,'contains','v2,v3,v5,v4,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(302,3,3,236,'family/1.48','contains','v2-v5 to v4; v5 to v0; v2 to v1','10 5 2 4 0 1',49,'contains','v2,v3,v5,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(303,3,3,236,'family/1.49','contains','v2 to v0-v3; v5 to v0; v2-v5 to v1','2 5 10 6 0 1',50,'contains','v2,v3,v5,v4,v7,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(304,3,3,236,'family/1.50','contains','v2 to v0-v3; v2-v5 to v0; v5 to v1','2 10 5 6 0 1',51,'contains','v4,v3,v5,v2,v1,v7,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(305,3,3,236,'family/1.51','contains','v5 to v0-v3; v2 to v0; v2-v5 to v1','5 2 10 6 0 1',50,'contains','v2,v4,v5,v3,v0,v6,v1,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(306,3,3,236,'family/1.52','contains','v5 to v0-v3; v2-v5 to v0; v2 to v1','5 10 2 6 0 1',51,'contains','v4,v2,v3,v5,v1,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(307,3,3,236,'family/1.53','contains','v2-v5 to v0-v3; v2 to v0; v5 to v1','10 2 5 6 0 1',51,'contains','v3,v4,v5,v2,v1,v0,v6,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(308,3,3,236,'family/1.54','contains','v2-v5 to v0-v3; v5 to v0; v2 to v1','10 5 2 6 0 1',51,'contains','v3,v2,v4,v5,v1,v6,v0,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(309,3,3,236,'family/1.55','contains','v2 to v0-v4; v5 to v0; v2-v5 to v1','2 5 10 7 0 1',50,'contains','v2,v4,v5,v3,v7,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(310,3,3,236,'family/1.56','contains','v2 to v0-v4; v2-v5 to v0; v5 to v1','2 10 5 7 0 1',51,'contains','v3,v4,v5,v2,v1,v7,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(311,3,3,236,'family/1.57','contains','v5 to v0-v4; v2 to v0; v2-v5 to v1','5 2 10 7 0 1',50,'contains','v2,v3,v5,v4,v0,v6,v1,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(312,3,3,236,'family/1.58','contains','v5 to v0-v4; v2-v5 to v0; v2 to v1','5 10 2 7 0 1',51,'contains','v3,v2,v4,v5,v1,v6,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(313,3,3,236,'family/1.59','contains','v2-v5 to v0-v4; v2 to v0; v5 to v1','10 2 5 7 0 1',51,'contains','v4,v3,v5,v2,v1,v0,v6,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(314,3,3,236,'family/1.60','contains','v2-v5 to v0-v4; v5 to v0; v2 to v1','10 5 2 7 0 1',51,'contains','v4,v2,v3,v5,v1,v6,v0,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(315,3,3,236,'family/1.61','contains','v2 to v1-v3; v5 to v0; v2-v5 to v1','2 5 10 8 0 1',51,'contains','v4,v3,v5,v2,v0,v7,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(316,3,3,236,'family/1.62','contains','v2 to v1-v3; v2-v5 to v0; v5 to v1','2 10 5 8 0 1',50,'contains','v2,v3,v5,v4,v7,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(317,3,3,236,'family/1.63','contains','v5 to v1-v3; v2 to v0; v2-v5 to v1','5 2 10 8 0 1',51,'contains','v4,v2,v3,v5,v0,v6,v7,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(318,3,3,236,'family/1.64','contains','v5 to v1-v3; v2-v5 to v0; v2 to v1','5 10 2 8 0 1',50,'contains','v2,v4,v5,v3,v1,v6,v0,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(319,3,3,236,'family/1.65','contains','v2-v5 to v1-v3; v2 to v0; v5 to v1','10 2 5 8 0 1',51,'contains','v3,v2,v4,v5,v0,v6,v1,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(320,3,3,236,'family/1.66','contains','v2-v5 to v1-v3; v5 to v0; v2 to v1','10 5 2 8 0 1',51,'contains','v3,v4,v5,v2,v0,v1,v6,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(321,3,3,236,'family/1.67','contains','v2 to v1-v4; v5 to v0; v2-v5 to v1','2 5 10 9 0 1',51,'contains','v3,v4,v5,v2,v0,v7,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(322,3,3,236,'family/1.68','contains','v2 to v1-v4; v2-v5 to v0; v5 to v1','2 10 5 9 0 1',50,'contains','v2,v4,v5,v3,v7,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(323,3,3,236,'family/1.69','contains','v5 to v1-v4; v2 to v0; v2-v5 to v1','5 2 10 9 0 1',51,'contains','v3,v2,v4,v5,v0,v6,v7,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(324,3,3,236,'family/1.70','contains','v5 to v1-v4; v2-v5 to v0; v2 to v1','5 10 2 9 0 1',50,'contains','v2,v3,v5,v4,v1,v6,v0,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(325,3,3,236,'family/1.71','contains','v2-v5 to v1-v4; v2 to v0; v5 to v1','10 2 5 9 0 1',51,'contains','v4,v2,v3,v5,v0,v6,v1,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(326,3,3,236,'family/1.72','contains','v2-v5 to v1-v4; v5 to v0; v2 to v1','10 5 2 9 0 1',51,'contains','v4,v3,v5,v2,v0,v1,v6,v7',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(327,3,3,245,'family/2.1','contains','v3 to v2','3 2',52,'contains','v5,v4,v1,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(328,3,3,245,'family/2.2','contains','v3 to v5','3 5',53,'contains','v4,v2,v3,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(329,3,3,245,'family/2.5','contains','v3 to v0-v2','3 6',54,'contains','v4,v5,v3,v6,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(330,3,3,245,'family/2.6','contains','v3 to v0-v5','3 9',55,'contains','v4,v5,v3,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(331,3,3,245,'family/2.7','contains','v3 to v1-v2','3 10',56,'contains','v4,v5,v3,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(332,3,3,245,'family/2.8','contains','v3 to v2-v5','3 13',57,'contains','v4,v5,v2,v3,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(333,3,3,245,'family/2.3','contains','v4 to v2','4 2',52,'contains','v5,v3,v1,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(334,3,3,245,'family/2.4','contains','v4 to v5','4 5',53,'contains','v3,v2,v4,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(335,3,3,245,'family/2.9','contains','v4 to v0-v2','4 6',54,'contains','v3,v5,v4,v6,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(336,3,3,245,'family/2.10','contains','v4 to v0-v5','4 9',55,'contains','v3,v5,v4,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(337,3,3,245,'family/2.11','contains','v4 to v1-v2','4 10',56,'contains','v3,v5,v4,v2,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(338,3,3,245,'family/2.12','contains','v4 to v2-v5','4 13',57,'contains','v3,v5,v2,v4,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(339,3,3,245,'family/2.13','contains','v0-v3 to v2','7 2',58,'contains','v5,v4,v3,v1,v6,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(340,3,3,245,'family/2.14','contains','v0-v3 to v5','7 5',59,'contains','v4,v3,v2,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(341,3,3,245,'family/2.21','contains','v0-v3 to v0-v2','7 6',60,'contains','v5,v4,v3,v6,v7,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(342,3,3,245,'family/2.22','contains','v0-v3 to v0-v5','7 9',61,'contains','v4,v3,v5,v2,v6,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(343,3,3,245,'family/2.23','contains','v0-v3 to v1-v2','7 10',62,'contains','v5,v4,v3,v6,v2,v1,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(344,3,3,245,'family/2.24','contains','v0-v3 to v2-v5','7 13',63,'contains','v5,v4,v3,v6,v2,v1,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(345,3,3,245,'family/2.15','contains','v0-v4 to v2','8 2',58,'contains','v5,v3,v4,v1,v6,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(346,3,3,245,'family/2.16','contains','v0-v4 to v5','8 5',59,'contains','v3,v4,v2,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(347,3,3,245,'family/2.25','contains','v0-v4 to v0-v2','8 6',60,'contains','v5,v3,v4,v6,v7,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(348,3,3,245,'family/2.26','contains','v0-v4 to v0-v5','8 9',61,'contains','v3,v4,v5,v2,v6,v7,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(349,3,3,245,'family/2.27','contains','v0-v4 to v1-v2','8 10',62,'contains','v5,v3,v4,v6,v2,v1,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(350,3,3,245,'family/2.28','contains','v0-v4 to v2-v5','8 13',63,'contains','v5,v3,v4,v6,v2,v1,v7,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(351,3,3,245,'family/2.17','contains','v1-v3 to v2','11 2',64,'contains','v5,v3,v4,v6,v1,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(352,3,3,245,'family/2.18','contains','v1-v3 to v5','11 5',54,'contains','v4,v3,v2,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(353,3,3,245,'family/2.29','contains','v1-v3 to v0-v2','11 6',65,'contains','v4,v3,v5,v7,v6,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(354,3,3,245,'family/2.30','contains','v1-v3 to v0-v5','11 9',66,'contains','v4,v3,v5,v2,v7,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(355,3,3,245,'family/2.31','contains','v1-v3 to v1-v2','11 10',67,'contains','v5,v3,v4,v2,v7,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(356,3,3,245,'family/2.32','contains','v1-v3 to v2-v5','11 13',65,'contains','v3,v4,v5,v2,v1,v7,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(357,3,3,245,'family/2.19','contains','v1-v4 to v2','12 2',64,'contains','v5,v3,v4,v1,v6,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(358,3,3,245,'family/2.20','contains','v1-v4 to v5','12 5',54,'contains','v3,v4,v2,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(359,3,3,245,'family/2.33','contains','v1-v4 to v0-v2','12 6',65,'contains','v3,v4,v5,v7,v6,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(360,3,3,245,'family/2.34','contains','v1-v4 to v0-v5','12 9',66,'contains','v3,v4,v5,v2,v7,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(361,3,3,245,'family/2.35','contains','v1-v4 to v1-v2','12 10',67,'contains','v5,v3,v4,v2,v7,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(362,3,3,245,'family/2.36','contains','v1-v4 to v2-v5','12 13',65,'contains','v4,v3,v5,v2,v1,v7,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(363,4,3,NULL,'parts','split',NULL,'D]o',41,'free','v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(364,4,3,363,'parts/1','contains','v2 to v3','2 3',43,'contains','v4,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(365,4,3,363,'parts/2','contains','v2 to v4','2 4',43,'contains','v3,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(366,4,3,363,'parts/4','contains','v2 to v0-v3','2 6',46,'contains','v3,v4,v2,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(367,4,3,363,'parts/5','contains','v2 to v0-v4','2 7',46,'contains','v3,v4,v2,v0,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(368,4,3,363,'parts/6','contains','v2 to v1-v3','2 9',46,'contains','v3,v4,v2,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(369,4,3,363,'parts/7','contains','v2 to v1-v4','2 10',46,'contains','v3,v4,v2,v1,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(370,4,3,363,'parts/8','contains','v0-v2 to v3','5 3',46,'contains','v2,v4,v3,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(371,4,3,363,'parts/9','contains','v0-v2 to v4','5 4',46,'contains','v2,v3,v4,v5,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(372,4,3,363,'parts/16','contains','v0-v2 to v0-v3','5 6',47,'contains','v2,v3,v4,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(373,4,3,363,'parts/17','contains','v0-v2 to v0-v4','5 7',47,'contains','v2,v3,v4,v5,v0,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(374,4,3,363,'parts/18','contains','v0-v2 to v1-v3','5 9',48,'contains','v2,v3,v4,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(375,4,3,363,'parts/19','contains','v0-v2 to v1-v4','5 10',48,'contains','v2,v4,v3,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(376,4,3,363,'parts/10','contains','v1-v2 to v3','8 3',46,'contains','v2,v4,v3,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(377,4,3,363,'parts/11','contains','v1-v2 to v4','8 4',46,'contains','v2,v3,v4,v5,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(378,4,3,363,'parts/20','contains','v1-v2 to v0-v3','8 6',48,'contains','v2,v3,v4,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(379,4,3,363,'parts/21','contains','v1-v2 to v0-v4','8 7',48,'contains','v2,v4,v3,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(380,4,3,363,'parts/22','contains','v1-v2 to v1-v3','8 9',47,'contains','v2,v3,v4,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(381,4,3,363,'parts/23','contains','v1-v2 to v1-v4','8 10',47,'contains','v2,v3,v4,v5,v1,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(382,4,3,363,'parts/3','contains','v3 to v4','3 4',43,'contains','v2,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(383,4,3,363,'parts/12','contains','v3 to v0-v4','3 7',46,'contains','v2,v4,v3,v0,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(384,4,3,363,'parts/13','contains','v3 to v1-v4','3 10',46,'contains','v2,v4,v3,v1,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(385,4,3,363,'parts/14','contains','v0-v3 to v4','6 4',46,'contains','v2,v3,v4,v0,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(386,4,3,363,'parts/24','contains','v0-v3 to v0-v4','6 7',47,'contains','v2,v3,v4,v0,v5,v6,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(387,4,3,363,'parts/25','contains','v0-v3 to v1-v4','6 10',48,'contains','v3,v4,v2,v5,v6,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(388,4,3,363,'parts/15','contains','v1-v3 to v4','9 4',46,'contains','v2,v3,v4,v1,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(389,4,3,363,'parts/26','contains','v1-v3 to v0-v4','9 7',48,'contains','v3,v4,v2,v5,v6,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(390,4,3,363,'parts/27','contains','v1-v3 to v1-v4','9 10',47,'contains','v2,v3,v4,v1,v5,v6,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(672,6,1,NULL,'small','split',NULL,'C~',7,'free','v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(673,6,1,672,'small/1','split','a vertex at v0-v1','4 4',43,'free','v4,v0,v1,v2,v3',5915106142065890004,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(674,6,1,672,'small/3','duplicate','a vertex at v0-v2','5 5',43,'free','v4,v0,v2,v1,v3',5915106142065890004,673,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(675,6,1,672,'small/4','duplicate','a vertex at v0-v3','6 6',43,'free','v4,v0,v3,v1,v2',5915106142065890004,673,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(676,6,1,672,'small/5','duplicate','a vertex at v1-v2','7 7',43,'free','v4,v1,v2,v0,v3',5915106142065890004,673,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v1","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(677,6,1,672,'small/6','duplicate','a vertex at v1-v3','8 8',43,'free','v4,v1,v3,v0,v2',5915106142065890004,673,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(678,6,1,672,'small/7','duplicate','a vertex at v2-v3','9 9',43,'free','v4,v2,v3,v0,v1',5915106142065890004,673,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(679,6,1,672,'small/2','covered','v4 to v0; v4 to v1; v4 to v2','16 16 16 0 1 2',9,'free','v3,v4,v0,v1,v2',-816760363165678981,NULL,'{"branch":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1"},"paths":[]}',684,NULL,NULL,0);
INSERT INTO cases VALUES(680,6,1,672,'small/8','duplicate','v4 to v0; v4 to v1; v4 to v3','16 16 16 0 1 3',9,'free','v2,v4,v0,v1,v3',-816760363165678981,679,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(681,6,1,672,'small/9','duplicate','v4 to v0; v4 to v2; v4 to v3','16 16 16 0 2 3',9,'free','v1,v4,v0,v2,v3',-816760363165678981,679,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v1","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(682,6,1,672,'small/10','duplicate','v4 to v1; v4 to v2; v4 to v3','16 16 16 1 2 3',9,'free','v0,v4,v1,v2,v3',-816760363165678981,679,'{"isomorphism":{"v0":"v3","v1":"v0","v2":"v1","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(683,6,1,672,'small/0','spanning','G is the graph of case small/0, perhaps with more edges',NULL,7,'free','v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(684,6,1,673,'small/1.1','split','v4 to v2; v4 to v0; v4 to v1','4 4 4 2 0 1',8,'free','v0,v3,v4,v1,v2',-3620202059318659763,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(685,6,1,673,'small/1.3','duplicate','v4 to v3; v4 to v0; v4 to v1','4 4 4 3 0 1',8,'free','v0,v2,v4,v1,v3',-3620202059318659763,684,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(686,6,1,673,'small/1.2','open','v4 to v0-v2; v4 to v0; v4 to v1','4 4 4 5 0 1',107,'free','v0,v4,v5,v3,v1,v2',-7245216590239782309,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(687,6,1,673,'small/1.4','duplicate','v4 to v0-v3; v4 to v0; v4 to v1','4 4 4 6 0 1',107,'free','v0,v4,v5,v2,v1,v3',-7245216590239782309,686,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(688,6,1,673,'small/1.5','duplicate','v4 to v1-v2; v4 to v0; v4 to v1','4 4 4 7 0 1',107,'free','v0,v2,v3,v4,v5,v1',-7245216590239782309,686,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v4","v3":"v5","v4":"v3","v5":"v1"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(689,6,1,673,'small/1.6','duplicate','v4 to v1-v3; v4 to v0; v4 to v1','4 4 4 8 0 1',107,'free','v0,v2,v3,v4,v1,v5',-7245216590239782309,686,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v4","v3":"v5","v4":"v3","v5":"v2"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(690,6,1,673,'small/1.7','contains','v4 to v2-v3; v4 to v0; v4 to v1','4 4 4 9 0 1',108,'contains','v0,v2,v3,v4,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(691,6,1,684,'small/1.1.1','resolved','a vertex at v0-v2','5 5',53,'free','v5,v3,v4,v1,v0,v2',3963185627530873869,NULL,NULL,NULL,'By hand.',NULL,0);
INSERT INTO cases VALUES(692,6,1,684,'small/1.1.2','open','a vertex at v0-v3','6 6',109,'free','v5,v0,v3,v4,v1,v2',5047314543063127707,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(693,6,1,684,'small/1.1.5','duplicate','a vertex at v0-v4','7 7',109,'free','v5,v0,v4,v3,v1,v2',5047314543063127707,692,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(694,6,1,684,'small/1.1.6','duplicate','a vertex at v1-v2','8 8',53,'free','v5,v3,v4,v0,v1,v2',3963185627530873869,691,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(695,6,1,684,'small/1.1.7','duplicate','a vertex at v1-v3','9 9',109,'free','v5,v1,v3,v4,v0,v2',5047314543063127707,692,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(696,6,1,684,'small/1.1.8','duplicate','a vertex at v1-v4','10 10',109,'free','v5,v1,v4,v3,v0,v2',5047314543063127707,692,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(697,6,1,684,'small/1.1.9','duplicate','a vertex at v2-v3','11 11',53,'free','v5,v0,v1,v4,v3,v2',3963185627530873869,691,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(698,6,1,684,'small/1.1.10','duplicate','a vertex at v2-v4','12 12',53,'free','v5,v0,v1,v3,v4,v2',3963185627530873869,691,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v1","v4":"v0","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(699,6,1,684,'small/1.1.11','contains','v5 to v0; v5 to v1; v5 to v2','21 21 21 0 1 2',110,'contains','v3,v4,v5,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(700,6,1,684,'small/1.1.3','open','v5 to v0; v5 to v1; v5 to v3','21 21 21 0 1 3',17,'free','v4,v5,v2,v3,v0,v1',-6172918089156125715,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(701,6,1,684,'small/1.1.12','duplicate','v5 to v0; v5 to v1; v5 to v4','21 21 21 0 1 4',17,'free','v3,v5,v2,v4,v0,v1',-6172918089156125715,700,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(702,6,1,684,'small/1.1.4','open','v5 to v0; v5 to v2; v5 to v3','21 21 21 0 2 3',111,'free','v1,v4,v5,v3,v0,v2',3741050956727891955,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(703,6,1,684,'small/1.1.13','duplicate','v5 to v0; v5 to v2; v5 to v4','21 21 21 0 2 4',111,'free','v1,v3,v5,v4,v0,v2',3741050956727891955,702,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(704,6,1,684,'small/1.1.14','duplicate','v5 to v0; v5 to v3; v5 to v4','21 21 21 0 3 4',17,'free','v1,v5,v2,v0,v3,v4',-6172918089156125715,700,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(705,6,1,684,'small/1.1.15','duplicate','v5 to v1; v5 to v2; v5 to v3','21 21 21 1 2 3',111,'free','v0,v4,v5,v3,v1,v2',3741050956727891955,702,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(706,6,1,684,'small/1.1.16','duplicate','v5 to v1; v5 to v2; v5 to v4','21 21 21 1 2 4',111,'free','v0,v3,v5,v4,v1,v2',3741050956727891955,702,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(707,6,1,684,'small/1.1.17','duplicate','v5 to v1; v5 to v3; v5 to v4','21 21 21 1 3 4',17,'free','v0,v5,v2,v1,v3,v4',-6172918089156125715,700,'{"isomorphism":{"v0":"v4","v1":"v3","v2":"v2","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(708,6,1,684,'small/1.1.18','contains','v5 to v2; v5 to v3; v5 to v4','21 21 21 2 3 4',110,'contains','v0,v1,v5,v3,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(709,6,1,684,'small/1.1.0','spanning','G is the graph of case small/1.1.0, perhaps with more edges',NULL,8,'free','v0,v3,v4,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(710,7,4,NULL,'prism','split',NULL,'C~',7,'free','v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(711,7,4,710,'prism/1','split','a vertex at v0-v1','4 4',43,'free','v4,v0,v1,v2,v3',5915106142065890004,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(712,7,4,710,'prism/3','duplicate','a vertex at v0-v2','5 5',43,'free','v4,v0,v2,v1,v3',5915106142065890004,711,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(713,7,4,710,'prism/4','duplicate','a vertex at v0-v3','6 6',43,'free','v4,v0,v3,v1,v2',5915106142065890004,711,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(714,7,4,710,'prism/5','duplicate','a vertex at v1-v2','7 7',43,'free','v4,v1,v2,v0,v3',5915106142065890004,711,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v1","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(715,7,4,710,'prism/6','duplicate','a vertex at v1-v3','8 8',43,'free','v4,v1,v3,v0,v2',5915106142065890004,711,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(716,7,4,710,'prism/7','duplicate','a vertex at v2-v3','9 9',43,'free','v4,v2,v3,v0,v1',5915106142065890004,711,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(717,7,4,710,'prism/2','split','v4 to v0; v4 to v1; v4 to v2; v4 to v3','16 16 16 16 0 1 2 3',1,'free','v0,v1,v2,v3,v4',6425986835898479446,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(718,7,4,710,'prism/0','excluded','G is the graph of case prism/0, perhaps with more edges',NULL,7,'free','v0,v1,v2,v3',NULL,NULL,'{"vertices":4}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(719,7,4,711,'prism/1.1','split','v4 to v2; v4 to v0; v4 to v1','4 4 4 2 0 1',8,'free','v0,v3,v4,v1,v2',-3620202059318659763,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(720,7,4,711,'prism/1.3','duplicate','v4 to v3; v4 to v0; v4 to v1','4 4 4 3 0 1',8,'free','v0,v2,v4,v1,v3',-3620202059318659763,719,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(721,7,4,711,'prism/1.4','contains','v4 to v0-v2; v4 to v0; v4 to v1','4 4 4 5 0 1',107,'contains','v0,v4,v5,v3,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(722,7,4,711,'prism/1.5','contains','v4 to v0-v3; v4 to v0; v4 to v1','4 4 4 6 0 1',107,'contains','v0,v4,v5,v2,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(723,7,4,711,'prism/1.6','contains','v4 to v1-v2; v4 to v0; v4 to v1','4 4 4 7 0 1',107,'contains','v0,v2,v3,v4,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(724,7,4,711,'prism/1.7','contains','v4 to v1-v3; v4 to v0; v4 to v1','4 4 4 8 0 1',107,'contains','v0,v2,v3,v4,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(725,7,4,711,'prism/1.2','split','v4 to v2-v3; v4 to v0; v4 to v1','4 4 4 9 0 1',108,'free','v0,v2,v3,v4,v1,v5',-8099405213714813949,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(726,7,4,719,'prism/1.1.1','split','v3 to v4; v3 to v0; v3 to v1; v3 to v2','3 3 3 3 4 0 1 2',9,'free','v0,v1,v2,v3,v4',-816760363165678981,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(727,7,4,719,'prism/1.1.3','contains','v3 to v0-v2; v3 to v0; v3 to v1; v3 to v2','3 3 3 3 5 0 1 2',11,'contains','v0,v4,v5,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(728,7,4,719,'prism/1.1.4','contains','v3 to v0-v4; v3 to v0; v3 to v1; v3 to v2','3 3 3 3 6 0 1 2',11,'contains','v4,v5,v1,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(729,7,4,719,'prism/1.1.5','contains','v3 to v1-v2; v3 to v0; v3 to v1; v3 to v2','3 3 3 3 7 0 1 2',11,'contains','v1,v4,v5,v0,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(730,7,4,719,'prism/1.1.6','contains','v3 to v1-v4; v3 to v0; v3 to v1; v3 to v2','3 3 3 3 8 0 1 2',11,'contains','v4,v5,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(731,7,4,719,'prism/1.1.2','split','v3 to v2-v4; v3 to v0; v3 to v1; v3 to v2','3 3 3 3 9 0 1 2',12,'free','v4,v0,v1,v5,v2,v3',-2563626243309502164,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(732,7,4,725,'prism/1.2.1','duplicate','v2 to v3; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 3 0 1 5',12,'free','v4,v0,v1,v5,v2,v3',-2563626243309502164,731,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(733,7,4,725,'prism/1.2.2','duplicate','v2 to v4; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 4 0 1 5',12,'free','v3,v0,v1,v5,v2,v4',-2563626243309502164,731,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(734,7,4,725,'prism/1.2.3','contains','v2 to v0-v3; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 6 0 1 5',15,'contains','v0,v6,v1,v5,v4,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(735,7,4,725,'prism/1.2.4','contains','v2 to v0-v4; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 7 0 1 5',15,'contains','v0,v6,v1,v5,v3,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(736,7,4,725,'prism/1.2.5','contains','v2 to v1-v3; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 8 0 1 5',15,'contains','v1,v6,v0,v5,v4,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(737,7,4,725,'prism/1.2.6','contains','v2 to v1-v4; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 9 0 1 5',15,'contains','v1,v6,v0,v5,v3,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(738,7,4,725,'prism/1.2.7','contains','v2 to v3-v5; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 10 0 1 5',15,'contains','v5,v6,v0,v1,v4,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(739,7,4,725,'prism/1.2.8','contains','v2 to v4-v5; v2 to v0; v2 to v1; v2 to v5','2 2 2 2 11 0 1 5',15,'contains','v5,v6,v0,v1,v3,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(740,7,4,726,'prism/1.1.1.1','duplicate','v0 to v1; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 1 2 3 4',1,'free','v0,v1,v2,v3,v4',6425986835898479446,717,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(741,7,4,726,'prism/1.1.1.2','contains','v0 to v1-v2; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 5 2 3 4',112,'contains','v1,v5,v3,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(742,7,4,726,'prism/1.1.1.3','contains','v0 to v1-v3; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 6 2 3 4',112,'contains','v1,v5,v2,v4,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(743,7,4,726,'prism/1.1.1.4','contains','v0 to v1-v4; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 7 2 3 4',112,'contains','v1,v5,v2,v3,v0,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(744,7,4,726,'prism/1.1.1.5','contains','v0 to v2-v3; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 8 2 3 4',17,'contains','v1,v5,v4,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(745,7,4,726,'prism/1.1.1.6','contains','v0 to v2-v4; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 9 2 3 4',17,'contains','v1,v5,v3,v0,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(746,7,4,726,'prism/1.1.1.7','contains','v0 to v3-v4; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 10 2 3 4',17,'contains','v1,v5,v2,v0,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(747,7,4,731,'prism/1.1.2.1','contains','v0 to v1; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 1 2 3 4',112,'contains','v4,v5,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(748,7,4,731,'prism/1.1.2.2','contains','v0 to v5; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 5 2 3 4',112,'contains','v1,v4,v2,v3,v0,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(749,7,4,731,'prism/1.1.2.3','contains','v0 to v1-v2; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 6 2 3 4',113,'contains','v1,v4,v6,v5,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(750,7,4,731,'prism/1.1.2.4','contains','v0 to v1-v3; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 7 2 3 4',113,'contains','v1,v4,v6,v5,v2,v0,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(751,7,4,731,'prism/1.1.2.5','contains','v0 to v1-v4; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 8 2 3 4',114,'contains','v4,v6,v5,v1,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(752,7,4,731,'prism/1.1.2.6','contains','v0 to v2-v3; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 9 2 3 4',19,'contains','v4,v1,v5,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(753,7,4,731,'prism/1.1.2.7','contains','v0 to v2-v5; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 10 2 3 4',113,'contains','v4,v5,v1,v6,v0,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(754,7,4,731,'prism/1.1.2.8','contains','v0 to v3-v5; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 11 2 3 4',113,'contains','v4,v5,v1,v6,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(755,7,4,731,'prism/1.1.2.9','contains','v0 to v4-v5; v0 to v2; v0 to v3; v0 to v4','0 0 0 0 12 2 3 4',114,'contains','v4,v6,v1,v5,v0,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(756,7,4,717,'prism/2.1','split','a vertex at v0-v1','5 5',2,'free','v5,v0,v1,v2,v3,v4',-6962036248541194800,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(757,7,4,717,'prism/2.2','duplicate','a vertex at v0-v2','6 6',2,'free','v5,v0,v2,v1,v3,v4',-6962036248541194800,756,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(758,7,4,717,'prism/2.3','duplicate','a vertex at v0-v3','7 7',2,'free','v5,v0,v3,v1,v2,v4',-6962036248541194800,756,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(759,7,4,717,'prism/2.4','duplicate','a vertex at v0-v4','8 8',2,'free','v5,v0,v4,v1,v2,v3',-6962036248541194800,756,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v4","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(760,7,4,717,'prism/2.5','duplicate','a vertex at v1-v2','9 9',2,'free','v5,v1,v2,v0,v3,v4',-6962036248541194800,756,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v1","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(761,7,4,717,'prism/2.6','duplicate','a vertex at v1-v3','10 10',2,'free','v5,v1,v3,v0,v2,v4',-6962036248541194800,756,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(762,7,4,717,'prism/2.7','duplicate','a vertex at v1-v4','11 11',2,'free','v5,v1,v4,v0,v2,v3',-6962036248541194800,756,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v4","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(763,7,4,717,'prism/2.8','duplicate','a vertex at v2-v3','12 12',2,'free','v5,v2,v3,v0,v1,v4',-6962036248541194800,756,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(764,7,4,717,'prism/2.9','duplicate','a vertex at v2-v4','13 13',2,'free','v5,v2,v4,v0,v1,v3',-6962036248541194800,756,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v4","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(765,7,4,717,'prism/2.10','duplicate','a vertex at v3-v4','14 14',2,'free','v5,v3,v4,v0,v1,v2',-6962036248541194800,756,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v4","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(766,7,4,717,'prism/2.11','contains','v5 to v0; v5 to v1; v5 to v2; v5 to v3','25 25 25 25 0 1 2 3',115,'contains','v4,v5,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(767,7,4,717,'prism/2.12','contains','v5 to v0; v5 to v1; v5 to v2; v5 to v4','25 25 25 25 0 1 2 4',115,'contains','v3,v5,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(768,7,4,717,'prism/2.13','contains','v5 to v0; v5 to v1; v5 to v3; v5 to v4','25 25 25 25 0 1 3 4',115,'contains','v2,v5,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(769,7,4,717,'prism/2.14','contains','v5 to v0; v5 to v2; v5 to v3; v5 to v4','25 25 25 25 0 2 3 4',115,'contains','v1,v5,v0,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(770,7,4,717,'prism/2.15','contains','v5 to v1; v5 to v2; v5 to v3; v5 to v4','25 25 25 25 1 2 3 4',115,'contains','v0,v5,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(771,7,4,717,'prism/2.0','spanning','G is the graph of case prism/2.0, perhaps with more edges',NULL,1,'free','v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(772,7,4,756,'prism/2.1.1','contains','v5 to v2; v5 to v0; v5 to v1','5 5 5 2 0 1',4,'contains','v5,v0,v1,v3,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(773,7,4,756,'prism/2.1.2','contains','v5 to v3; v5 to v0; v5 to v1','5 5 5 3 0 1',4,'contains','v5,v0,v1,v2,v4,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(774,7,4,756,'prism/2.1.3','contains','v5 to v4; v5 to v0; v5 to v1','5 5 5 4 0 1',4,'contains','v5,v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(775,7,4,756,'prism/2.1.4','contains','v5 to v0-v2; v5 to v0; v5 to v1','5 5 5 6 0 1',5,'contains','v5,v6,v3,v4,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(776,7,4,756,'prism/2.1.5','contains','v5 to v0-v3; v5 to v0; v5 to v1','5 5 5 7 0 1',5,'contains','v5,v6,v2,v4,v1,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(777,7,4,756,'prism/2.1.6','contains','v5 to v0-v4; v5 to v0; v5 to v1','5 5 5 8 0 1',5,'contains','v5,v6,v2,v3,v1,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(778,7,4,756,'prism/2.1.7','contains','v5 to v1-v2; v5 to v0; v5 to v1','5 5 5 9 0 1',5,'contains','v5,v6,v3,v4,v0,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(779,7,4,756,'prism/2.1.8','contains','v5 to v1-v3; v5 to v0; v5 to v1','5 5 5 10 0 1',5,'contains','v5,v6,v2,v4,v0,v3,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(780,7,4,756,'prism/2.1.9','contains','v5 to v1-v4; v5 to v0; v5 to v1','5 5 5 11 0 1',5,'contains','v5,v6,v2,v3,v0,v4,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(781,7,4,756,'prism/2.1.10','contains','v5 to v2-v3; v5 to v0; v5 to v1','5 5 5 12 0 1',6,'contains','v5,v6,v4,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(782,7,4,756,'prism/2.1.11','contains','v5 to v2-v4; v5 to v0; v5 to v1','5 5 5 13 0 1',6,'contains','v5,v6,v3,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(783,7,4,756,'prism/2.1.12','contains','v5 to v3-v4; v5 to v0; v5 to v1','5 5 5 14 0 1',6,'contains','v5,v6,v2,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(784,8,4,NULL,'planar','split',NULL,'C~',7,'free','v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(785,8,4,784,'planar/1','split','a vertex at v0-v1','4 4',43,'free','v4,v0,v1,v2,v3',5915106142065890004,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(786,8,4,784,'planar/3','duplicate','a vertex at v0-v2','5 5',43,'free','v4,v0,v2,v1,v3',5915106142065890004,785,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(787,8,4,784,'planar/4','duplicate','a vertex at v0-v3','6 6',43,'free','v4,v0,v3,v1,v2',5915106142065890004,785,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v3","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(788,8,4,784,'planar/5','duplicate','a vertex at v1-v2','7 7',43,'free','v4,v1,v2,v0,v3',5915106142065890004,785,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v1","v3":"v3","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(789,8,4,784,'planar/6','duplicate','a vertex at v1-v3','8 8',43,'free','v4,v1,v3,v0,v2',5915106142065890004,785,'{"isomorphism":{"v0":"v2","v1":"v0","v2":"v3","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(790,8,4,784,'planar/7','duplicate','a vertex at v2-v3','9 9',43,'free','v4,v2,v3,v0,v1',5915106142065890004,785,'{"isomorphism":{"v0":"v2","v1":"v3","v2":"v0","v3":"v1","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(791,8,4,784,'planar/2','covered','v4 to v0; v4 to v1; v4 to v2','16 16 16 0 1 2',9,'free','v3,v4,v0,v1,v2',-816760363165678981,NULL,'{"branch":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1"},"paths":[]}',796,NULL,NULL,0);
INSERT INTO cases VALUES(792,8,4,784,'planar/8','duplicate','v4 to v0; v4 to v1; v4 to v3','16 16 16 0 1 3',9,'free','v2,v4,v0,v1,v3',-816760363165678981,791,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(793,8,4,784,'planar/9','duplicate','v4 to v0; v4 to v2; v4 to v3','16 16 16 0 2 3',9,'free','v1,v4,v0,v2,v3',-816760363165678981,791,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v1","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(794,8,4,784,'planar/10','duplicate','v4 to v1; v4 to v2; v4 to v3','16 16 16 1 2 3',9,'free','v0,v4,v1,v2,v3',-816760363165678981,791,'{"isomorphism":{"v0":"v3","v1":"v0","v2":"v1","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(795,8,4,784,'planar/0','spanning','G is the graph of case planar/0, perhaps with more edges',NULL,7,'free','v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(796,8,4,785,'planar/1.1','split','v4 to v2; v4 to v0; v4 to v1','4 4 4 2 0 1',8,'free','v0,v3,v4,v1,v2',-3620202059318659763,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(797,8,4,785,'planar/1.3','duplicate','v4 to v3; v4 to v0; v4 to v1','4 4 4 3 0 1',8,'free','v0,v2,v4,v1,v3',-3620202059318659763,796,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(798,8,4,785,'planar/1.4','contains','v4 to v0-v2; v4 to v0; v4 to v1','4 4 4 5 0 1',107,'contains','v0,v4,v5,v3,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(799,8,4,785,'planar/1.5','contains','v4 to v0-v3; v4 to v0; v4 to v1','4 4 4 6 0 1',107,'contains','v0,v4,v5,v2,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(800,8,4,785,'planar/1.6','contains','v4 to v1-v2; v4 to v0; v4 to v1','4 4 4 7 0 1',107,'contains','v0,v2,v3,v4,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(801,8,4,785,'planar/1.7','contains','v4 to v1-v3; v4 to v0; v4 to v1','4 4 4 8 0 1',107,'contains','v0,v2,v3,v4,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(802,8,4,785,'planar/1.2','split','v4 to v2-v3; v4 to v0; v4 to v1','4 4 4 9 0 1',108,'free','v0,v2,v3,v4,v1,v5',-8099405213714813949,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(803,8,4,796,'planar/1.1.1','split','a vertex at v0-v2','5 5',53,'free','v5,v3,v4,v1,v0,v2',3963185627530873869,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(804,8,4,796,'planar/1.1.2','split','a vertex at v0-v3','6 6',109,'free','v5,v0,v3,v4,v1,v2',5047314543063127707,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(805,8,4,796,'planar/1.1.4','duplicate','a vertex at v0-v4','7 7',109,'free','v5,v0,v4,v3,v1,v2',5047314543063127707,804,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(806,8,4,796,'planar/1.1.5','duplicate','a vertex at v1-v2','8 8',53,'free','v5,v3,v4,v0,v1,v2',3963185627530873869,803,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(807,8,4,796,'planar/1.1.6','duplicate','a vertex at v1-v3','9 9',109,'free','v5,v1,v3,v4,v0,v2',5047314543063127707,804,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(808,8,4,796,'planar/1.1.7','duplicate','a vertex at v1-v4','10 10',109,'free','v5,v1,v4,v3,v0,v2',5047314543063127707,804,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v4","v4":"v3","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(809,8,4,796,'planar/1.1.8','duplicate','a vertex at v2-v3','11 11',53,'free','v5,v0,v1,v4,v3,v2',3963185627530873869,803,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(810,8,4,796,'planar/1.1.9','duplicate','a vertex at v2-v4','12 12',53,'free','v5,v0,v1,v3,v4,v2',3963185627530873869,803,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v1","v4":"v0","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(811,8,4,796,'planar/1.1.3','covered','v5 to v0; v5 to v1; v5 to v2','21 21 21 0 1 2',110,'free','v3,v4,v5,v0,v1,v2',7437211713726090895,NULL,'{"branch":{"v0":"v0","v1":"v1","v2":"v2","v3":"v3","v4":"v4","v5":"v5"},"paths":[]}',822,NULL,NULL,0);
INSERT INTO cases VALUES(812,8,4,796,'planar/1.1.10','contains','v5 to v0; v5 to v1; v5 to v3','21 21 21 0 1 3',17,'contains','v4,v5,v2,v3,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(813,8,4,796,'planar/1.1.11','contains','v5 to v0; v5 to v1; v5 to v4','21 21 21 0 1 4',17,'contains','v3,v5,v2,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(814,8,4,796,'planar/1.1.12','contains','v5 to v0; v5 to v2; v5 to v3','21 21 21 0 2 3',111,'contains','v1,v4,v5,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(815,8,4,796,'planar/1.1.13','contains','v5 to v0; v5 to v2; v5 to v4','21 21 21 0 2 4',111,'contains','v1,v3,v5,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(816,8,4,796,'planar/1.1.14','contains','v5 to v0; v5 to v3; v5 to v4','21 21 21 0 3 4',17,'contains','v1,v5,v2,v0,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(817,8,4,796,'planar/1.1.15','contains','v5 to v1; v5 to v2; v5 to v3','21 21 21 1 2 3',111,'contains','v0,v4,v5,v3,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(818,8,4,796,'planar/1.1.16','contains','v5 to v1; v5 to v2; v5 to v4','21 21 21 1 2 4',111,'contains','v0,v3,v5,v4,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(819,8,4,796,'planar/1.1.17','contains','v5 to v1; v5 to v3; v5 to v4','21 21 21 1 3 4',17,'contains','v0,v5,v2,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(820,8,4,796,'planar/1.1.18','duplicate','v5 to v2; v5 to v3; v5 to v4','21 21 21 2 3 4',110,'free','v0,v1,v5,v3,v4,v2',7437211713726090895,811,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(821,8,4,796,'planar/1.1.0','spanning','G is the graph of case planar/1.1.0, perhaps with more edges',NULL,8,'free','v0,v3,v4,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(822,8,4,803,'planar/1.1.1.1','covered','v5 to v1; v5 to v0; v5 to v2','5 5 5 1 0 2',12,'free','v0,v3,v4,v5,v1,v2',-2563626243309502164,NULL,'{"branch":{"v0":"v0","v1":"v1","v2":"v3","v3":"v4","v4":"v5","v5":"v2"},"paths":[]}',802,NULL,NULL,0);
INSERT INTO cases VALUES(823,8,4,803,'planar/1.1.1.2','contains','v5 to v3; v5 to v0; v5 to v2','5 5 5 3 0 2',11,'contains','v0,v4,v5,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(824,8,4,803,'planar/1.1.1.3','contains','v5 to v4; v5 to v0; v5 to v2','5 5 5 4 0 2',11,'contains','v0,v3,v5,v1,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(825,8,4,803,'planar/1.1.1.4','contains','v5 to v0-v3; v5 to v0; v5 to v2','5 5 5 6 0 2',13,'contains','v1,v3,v4,v5,v6,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(826,8,4,803,'planar/1.1.1.5','contains','v5 to v0-v4; v5 to v0; v5 to v2','5 5 5 7 0 2',13,'contains','v1,v3,v4,v5,v0,v6,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(827,8,4,803,'planar/1.1.1.6','contains','v5 to v1-v2; v5 to v0; v5 to v2','5 5 5 8 0 2',15,'contains','v5,v6,v3,v4,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(828,8,4,803,'planar/1.1.1.7','contains','v5 to v1-v3; v5 to v0; v5 to v2','5 5 5 9 0 2',15,'contains','v1,v4,v3,v5,v6,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(829,8,4,803,'planar/1.1.1.8','contains','v5 to v1-v4; v5 to v0; v5 to v2','5 5 5 10 0 2',15,'contains','v1,v3,v4,v5,v6,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(830,8,4,803,'planar/1.1.1.9','contains','v5 to v2-v3; v5 to v0; v5 to v2','5 5 5 11 0 2',14,'contains','v1,v4,v5,v6,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(831,8,4,803,'planar/1.1.1.10','contains','v5 to v2-v4; v5 to v0; v5 to v2','5 5 5 12 0 2',14,'contains','v1,v3,v5,v6,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(832,8,4,804,'planar/1.1.2.2','contains','v5 to v1; v5 to v0; v5 to v3','5 5 5 1 0 3',11,'contains','v0,v5,v4,v3,v2,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(833,8,4,804,'planar/1.1.2.1','split','v5 to v2; v5 to v0; v5 to v3','5 5 5 2 0 3',116,'free','v0,v4,v5,v1,v3,v2',-7850668898348239839,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(834,8,4,804,'planar/1.1.2.3','contains','v5 to v4; v5 to v0; v5 to v3','5 5 5 4 0 3',11,'contains','v3,v5,v1,v0,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(835,8,4,804,'planar/1.1.2.4','contains','v5 to v0-v2; v5 to v0; v5 to v3','5 5 5 6 0 3',13,'contains','v1,v3,v4,v6,v5,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(836,8,4,804,'planar/1.1.2.5','contains','v5 to v0-v4; v5 to v0; v5 to v3','5 5 5 7 0 3',13,'contains','v1,v3,v4,v0,v5,v6,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(837,8,4,804,'planar/1.1.2.6','contains','v5 to v1-v2; v5 to v0; v5 to v3','5 5 5 8 0 3',15,'contains','v0,v4,v3,v6,v5,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(838,8,4,804,'planar/1.1.2.7','contains','v5 to v1-v3; v5 to v0; v5 to v3','5 5 5 9 0 3',13,'contains','v4,v0,v1,v3,v5,v6,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(839,8,4,804,'planar/1.1.2.8','contains','v5 to v1-v4; v5 to v0; v5 to v3','5 5 5 10 0 3',14,'contains','v0,v4,v1,v3,v5,v6,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(840,8,4,804,'planar/1.1.2.9','contains','v5 to v2-v3; v5 to v0; v5 to v3','5 5 5 11 0 3',13,'contains','v4,v0,v1,v6,v5,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(841,8,4,804,'planar/1.1.2.10','contains','v5 to v2-v4; v5 to v0; v5 to v3','5 5 5 12 0 3',15,'contains','v1,v3,v0,v6,v4,v5,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(842,8,4,802,'planar/1.2.2','open','a vertex at v0-v2','6 6',117,'free','v6,v0,v2,v3,v4,v1,v5',-4742280950161141981,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(843,8,4,802,'planar/1.2.6','duplicate','a vertex at v0-v3','7 7',117,'free','v6,v0,v3,v2,v4,v1,v5',-4742280950161141981,842,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(844,8,4,802,'planar/1.2.7','duplicate','a vertex at v0-v4','8 8',117,'free','v6,v0,v4,v2,v3,v1,v5',-4742280950161141981,842,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v4","v4":"v2","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(845,8,4,802,'planar/1.2.8','duplicate','a vertex at v1-v2','9 9',117,'free','v6,v1,v2,v3,v4,v0,v5',-4742280950161141981,842,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(846,8,4,802,'planar/1.2.9','duplicate','a vertex at v1-v3','10 10',117,'free','v6,v1,v3,v2,v4,v0,v5',-4742280950161141981,842,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(847,8,4,802,'planar/1.2.10','duplicate','a vertex at v1-v4','11 11',117,'free','v6,v1,v4,v2,v3,v0,v5',-4742280950161141981,842,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v4","v4":"v2","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(848,8,4,802,'planar/1.2.11','duplicate','a vertex at v2-v5','12 12',117,'free','v6,v2,v5,v0,v1,v3,v4',-4742280950161141981,842,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v0","v3":"v1","v4":"v5","v5":"v2","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(849,8,4,802,'planar/1.2.12','duplicate','a vertex at v3-v5','13 13',117,'free','v6,v3,v5,v0,v1,v2,v4',-4742280950161141981,842,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v1","v3":"v0","v4":"v5","v5":"v2","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(850,8,4,802,'planar/1.2.13','duplicate','a vertex at v4-v5','14 14',117,'free','v6,v4,v5,v0,v1,v2,v3',-4742280950161141981,842,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v1","v3":"v5","v4":"v0","v5":"v2","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(851,8,4,802,'planar/1.2.1','split','v0 to v1','0 1',12,'free','v5,v2,v3,v4,v0,v1',-2563626243309502164,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(852,8,4,802,'planar/1.2.4','duplicate','v0 to v5','0 5',12,'free','v1,v2,v3,v4,v0,v5',-2563626243309502164,851,'{"isomorphism":{"v0":"v0","v1":"v5","v2":"v2","v3":"v3","v4":"v4","v5":"v1"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(853,8,4,802,'planar/1.2.5','duplicate','v1 to v5','1 5',12,'free','v0,v2,v3,v4,v1,v5',-2563626243309502164,851,'{"isomorphism":{"v0":"v5","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v1"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(854,8,4,802,'planar/1.2.14','contains','v6 to v0; v6 to v1; v6 to v2','24 24 24 0 1 2',19,'contains','v5,v3,v4,v6,v0,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(855,8,4,802,'planar/1.2.15','contains','v6 to v0; v6 to v1; v6 to v3','24 24 24 0 1 3',19,'contains','v5,v2,v4,v6,v0,v1,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(856,8,4,802,'planar/1.2.16','contains','v6 to v0; v6 to v1; v6 to v4','24 24 24 0 1 4',19,'contains','v5,v2,v3,v6,v0,v1,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(857,8,4,802,'planar/1.2.3','open','v6 to v0; v6 to v1; v6 to v5','24 24 24 0 1 5',118,'free','v2,v3,v4,v6,v0,v1,v5',7699149457863461852,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(858,8,4,802,'planar/1.2.17','contains','v6 to v0; v6 to v2; v6 to v3','24 24 24 0 2 3',19,'contains','v4,v1,v5,v6,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(859,8,4,802,'planar/1.2.18','contains','v6 to v0; v6 to v2; v6 to v4','24 24 24 0 2 4',19,'contains','v3,v1,v5,v6,v2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(860,8,4,802,'planar/1.2.19','contains','v6 to v0; v6 to v2; v6 to v5','24 24 24 0 2 5',19,'contains','v1,v3,v4,v6,v0,v5,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(861,8,4,802,'planar/1.2.20','contains','v6 to v0; v6 to v3; v6 to v4','24 24 24 0 3 4',19,'contains','v2,v1,v5,v6,v3,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(862,8,4,802,'planar/1.2.21','contains','v6 to v0; v6 to v3; v6 to v5','24 24 24 0 3 5',19,'contains','v1,v2,v4,v6,v0,v5,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(863,8,4,802,'planar/1.2.22','contains','v6 to v0; v6 to v4; v6 to v5','24 24 24 0 4 5',19,'contains','v1,v2,v3,v6,v0,v5,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(864,8,4,802,'planar/1.2.23','contains','v6 to v1; v6 to v2; v6 to v3','24 24 24 1 2 3',19,'contains','v4,v0,v5,v6,v2,v3,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(865,8,4,802,'planar/1.2.24','contains','v6 to v1; v6 to v2; v6 to v4','24 24 24 1 2 4',19,'contains','v3,v0,v5,v6,v2,v4,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(866,8,4,802,'planar/1.2.25','contains','v6 to v1; v6 to v2; v6 to v5','24 24 24 1 2 5',19,'contains','v0,v3,v4,v6,v1,v5,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(867,8,4,802,'planar/1.2.26','contains','v6 to v1; v6 to v3; v6 to v4','24 24 24 1 3 4',19,'contains','v2,v0,v5,v6,v3,v4,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(868,8,4,802,'planar/1.2.27','contains','v6 to v1; v6 to v3; v6 to v5','24 24 24 1 3 5',19,'contains','v0,v2,v4,v6,v1,v5,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(869,8,4,802,'planar/1.2.28','contains','v6 to v1; v6 to v4; v6 to v5','24 24 24 1 4 5',19,'contains','v0,v2,v3,v6,v1,v5,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(870,8,4,802,'planar/1.2.29','contains','v6 to v2; v6 to v3; v6 to v5','24 24 24 2 3 5',19,'contains','v4,v0,v1,v6,v2,v3,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(871,8,4,802,'planar/1.2.30','contains','v6 to v2; v6 to v4; v6 to v5','24 24 24 2 4 5',19,'contains','v3,v0,v1,v6,v2,v4,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(872,8,4,802,'planar/1.2.31','contains','v6 to v3; v6 to v4; v6 to v5','24 24 24 3 4 5',19,'contains','v2,v0,v1,v6,v3,v4,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(873,8,4,802,'planar/1.2.0','spanning','G is the graph of case planar/1.2.0, with any number of further twins of {v0, v1, v5}, and perhaps more edges between other vertices',NULL,108,'free','v0,v2,v3,v4,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(874,8,4,833,'planar/1.1.2.1.1','open','a vertex at v0-v2','6 6',119,'free','v6,v4,v5,v1,v3,v0,v2',3516530179738936037,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(875,8,4,833,'planar/1.1.2.1.2','open','a vertex at v0-v4','7 7',120,'free','v6,v0,v4,v3,v5,v1,v2',7557789299871225924,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(876,8,4,833,'planar/1.1.2.1.3','duplicate','a vertex at v0-v5','8 8',120,'free','v6,v0,v5,v1,v4,v3,v2',7557789299871225924,875,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v5","v5":"v4","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(877,8,4,833,'planar/1.1.2.1.4','duplicate','a vertex at v1-v2','9 9',119,'free','v6,v3,v4,v5,v0,v1,v2',3516530179738936037,874,'{"isomorphism":{"v0":"v3","v1":"v0","v2":"v2","v3":"v4","v4":"v5","v5":"v1","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(878,8,4,833,'planar/1.1.2.1.5','duplicate','a vertex at v1-v3','10 10',120,'free','v6,v1,v3,v0,v4,v5,v2',7557789299871225924,875,'{"isomorphism":{"v0":"v3","v1":"v0","v2":"v2","v3":"v4","v4":"v5","v5":"v1","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(879,8,4,833,'planar/1.1.2.1.6','duplicate','a vertex at v1-v4','11 11',120,'free','v6,v1,v4,v5,v3,v0,v2',7557789299871225924,875,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v5","v4":"v4","v5":"v3","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(880,8,4,833,'planar/1.1.2.1.7','duplicate','a vertex at v2-v3','12 12',119,'free','v6,v1,v5,v4,v0,v3,v2',3516530179738936037,874,'{"isomorphism":{"v0":"v3","v1":"v4","v2":"v2","v3":"v0","v4":"v1","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(881,8,4,833,'planar/1.1.2.1.8','duplicate','a vertex at v2-v4','13 13',119,'free','v6,v0,v1,v5,v3,v4,v2',3516530179738936037,874,'{"isomorphism":{"v0":"v4","v1":"v5","v2":"v2","v3":"v3","v4":"v0","v5":"v1","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(882,8,4,833,'planar/1.1.2.1.9','duplicate','a vertex at v2-v5','14 14',119,'free','v6,v0,v3,v4,v1,v5,v2',3516530179738936037,874,'{"isomorphism":{"v0":"v4","v1":"v3","v2":"v2","v3":"v5","v4":"v1","v5":"v0","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(883,8,4,833,'planar/1.1.2.1.10','duplicate','a vertex at v3-v5','15 15',120,'free','v6,v3,v5,v4,v1,v0,v2',7557789299871225924,875,'{"isomorphism":{"v0":"v1","v1":"v5","v2":"v2","v3":"v0","v4":"v3","v5":"v4","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(884,8,4,833,'planar/1.1.2.1.11','contains','v6 to v0; v6 to v1; v6 to v2','26 26 26 0 1 2',121,'contains','v3,v5,v4,v6,v1,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(885,8,4,833,'planar/1.1.2.1.12','contains','v6 to v0; v6 to v1; v6 to v3','26 26 26 0 1 3',122,'contains','v4,v5,v6,v0,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(886,8,4,833,'planar/1.1.2.1.13','contains','v6 to v0; v6 to v1; v6 to v4','26 26 26 0 1 4',123,'contains','v3,v5,v6,v1,v0,v4,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(887,8,4,833,'planar/1.1.2.1.14','contains','v6 to v0; v6 to v1; v6 to v5','26 26 26 0 1 5',122,'contains','v3,v4,v6,v1,v5,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(888,8,4,833,'planar/1.1.2.1.15','contains','v6 to v0; v6 to v2; v6 to v3','26 26 26 0 2 3',121,'contains','v1,v4,v5,v6,v3,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(889,8,4,833,'planar/1.1.2.1.16','contains','v6 to v0; v6 to v2; v6 to v4','26 26 26 0 2 4',124,'contains','v3,v1,v5,v6,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(890,8,4,833,'planar/1.1.2.1.17','contains','v6 to v0; v6 to v2; v6 to v5','26 26 26 0 2 5',124,'contains','v1,v3,v4,v6,v5,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(891,8,4,833,'planar/1.1.2.1.18','contains','v6 to v0; v6 to v3; v6 to v4','26 26 26 0 3 4',122,'contains','v1,v5,v6,v3,v4,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(892,8,4,833,'planar/1.1.2.1.19','contains','v6 to v0; v6 to v3; v6 to v5','26 26 26 0 3 5',123,'contains','v1,v4,v6,v3,v0,v5,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(893,8,4,833,'planar/1.1.2.1.20','contains','v6 to v0; v6 to v4; v6 to v5','26 26 26 0 4 5',123,'contains','v1,v3,v6,v4,v5,v0,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(894,8,4,833,'planar/1.1.2.1.21','contains','v6 to v1; v6 to v2; v6 to v3','26 26 26 1 2 3',124,'contains','v0,v4,v5,v6,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(895,8,4,833,'planar/1.1.2.1.22','contains','v6 to v1; v6 to v2; v6 to v4','26 26 26 1 2 4',124,'contains','v5,v0,v3,v6,v4,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(896,8,4,833,'planar/1.1.2.1.23','contains','v6 to v1; v6 to v2; v6 to v5','26 26 26 1 2 5',121,'contains','v0,v4,v3,v6,v5,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(897,8,4,833,'planar/1.1.2.1.24','contains','v6 to v1; v6 to v3; v6 to v4','26 26 26 1 3 4',123,'contains','v0,v5,v6,v4,v3,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(898,8,4,833,'planar/1.1.2.1.25','contains','v6 to v1; v6 to v3; v6 to v5','26 26 26 1 3 5',123,'contains','v0,v4,v6,v5,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(899,8,4,833,'planar/1.1.2.1.26','contains','v6 to v1; v6 to v4; v6 to v5','26 26 26 1 4 5',122,'contains','v0,v3,v6,v5,v4,v1,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(900,8,4,833,'planar/1.1.2.1.27','contains','v6 to v2; v6 to v3; v6 to v4','26 26 26 2 3 4',121,'contains','v0,v5,v1,v6,v4,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(901,8,4,833,'planar/1.1.2.1.28','contains','v6 to v2; v6 to v3; v6 to v5','26 26 26 2 3 5',124,'contains','v4,v0,v1,v6,v5,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(902,8,4,833,'planar/1.1.2.1.29','contains','v6 to v2; v6 to v4; v6 to v5','26 26 26 2 4 5',121,'contains','v1,v3,v0,v6,v4,v5,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(903,8,4,833,'planar/1.1.2.1.30','contains','v6 to v3; v6 to v4; v6 to v5','26 26 26 3 4 5',122,'contains','v0,v1,v6,v4,v5,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(904,8,4,833,'planar/1.1.2.1.0','spanning','G is the graph of case planar/1.1.2.1.0, perhaps with more edges',NULL,116,'free','v0,v4,v5,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(905,8,4,851,'planar/1.2.1.1','open','a vertex at v0-v1','6 6',125,'free','v6,v5,v2,v3,v4,v0,v1',1424830157617233501,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(906,8,4,851,'planar/1.2.1.2','open','a vertex at v0-v2','7 7',126,'free','v6,v2,v3,v4,v5,v0,v1',6726777241948863061,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(907,8,4,851,'planar/1.2.1.7','duplicate','a vertex at v0-v3','8 8',126,'free','v6,v3,v2,v4,v5,v0,v1',6726777241948863061,906,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(908,8,4,851,'planar/1.2.1.8','duplicate','a vertex at v0-v4','9 9',126,'free','v6,v4,v2,v3,v5,v0,v1',6726777241948863061,906,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v4","v4":"v2","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(909,8,4,851,'planar/1.2.1.9','duplicate','a vertex at v1-v2','10 10',126,'free','v6,v2,v3,v4,v5,v1,v0',6726777241948863061,906,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v2","v3":"v3","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(910,8,4,851,'planar/1.2.1.10','duplicate','a vertex at v1-v3','11 11',126,'free','v6,v3,v2,v4,v5,v1,v0',6726777241948863061,906,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(911,8,4,851,'planar/1.2.1.11','duplicate','a vertex at v1-v4','12 12',126,'free','v6,v4,v2,v3,v5,v1,v0',6726777241948863061,906,'{"isomorphism":{"v0":"v1","v1":"v0","v2":"v3","v3":"v4","v4":"v2","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(912,8,4,851,'planar/1.2.1.3','open','a vertex at v2-v5','13 13',127,'free','v6,v2,v5,v3,v4,v0,v1',-8068115191632437763,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(913,8,4,851,'planar/1.2.1.12','duplicate','a vertex at v3-v5','14 14',127,'free','v6,v3,v5,v2,v4,v0,v1',-8068115191632437763,912,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v2","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(914,8,4,851,'planar/1.2.1.13','duplicate','a vertex at v4-v5','15 15',127,'free','v6,v4,v5,v2,v3,v0,v1',-8068115191632437763,912,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v3","v3":"v4","v4":"v2","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(915,8,4,851,'planar/1.2.1.4','contains','v2 to v3','2 3',112,'contains','v4,v5,v0,v1,v2,v3',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(916,8,4,851,'planar/1.2.1.5','contains','v2 to v4','2 4',112,'contains','v3,v5,v0,v1,v2,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(917,8,4,851,'planar/1.2.1.6','contains','v3 to v4','3 4',112,'contains','v2,v5,v0,v1,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(918,8,4,851,'planar/1.2.1.14','contains','v6 to v0; v6 to v1; v6 to v2','26 26 26 0 1 2',128,'contains','v5,v6,v3,v4,v2,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(919,8,4,851,'planar/1.2.1.15','contains','v6 to v0; v6 to v1; v6 to v3','26 26 26 0 1 3',128,'contains','v5,v6,v2,v4,v3,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(920,8,4,851,'planar/1.2.1.16','contains','v6 to v0; v6 to v1; v6 to v4','26 26 26 0 1 4',128,'contains','v5,v6,v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(921,8,4,851,'planar/1.2.1.17','contains','v6 to v0; v6 to v2; v6 to v3','26 26 26 0 2 3',129,'contains','v4,v6,v5,v2,v3,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(922,8,4,851,'planar/1.2.1.18','contains','v6 to v0; v6 to v2; v6 to v4','26 26 26 0 2 4',129,'contains','v3,v6,v5,v2,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(923,8,4,851,'planar/1.2.1.19','contains','v6 to v0; v6 to v2; v6 to v5','26 26 26 0 2 5',130,'contains','v3,v4,v6,v2,v1,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(924,8,4,851,'planar/1.2.1.20','contains','v6 to v0; v6 to v3; v6 to v4','26 26 26 0 3 4',129,'contains','v2,v6,v5,v3,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(925,8,4,851,'planar/1.2.1.21','contains','v6 to v0; v6 to v3; v6 to v5','26 26 26 0 3 5',130,'contains','v2,v4,v6,v3,v1,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(926,8,4,851,'planar/1.2.1.22','contains','v6 to v0; v6 to v4; v6 to v5','26 26 26 0 4 5',130,'contains','v2,v3,v6,v4,v1,v5,v0',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(927,8,4,851,'planar/1.2.1.23','contains','v6 to v1; v6 to v2; v6 to v3','26 26 26 1 2 3',129,'contains','v4,v6,v5,v2,v3,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(928,8,4,851,'planar/1.2.1.24','contains','v6 to v1; v6 to v2; v6 to v4','26 26 26 1 2 4',129,'contains','v3,v6,v5,v2,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(929,8,4,851,'planar/1.2.1.25','contains','v6 to v1; v6 to v2; v6 to v5','26 26 26 1 2 5',130,'contains','v3,v4,v6,v2,v0,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(930,8,4,851,'planar/1.2.1.26','contains','v6 to v1; v6 to v3; v6 to v4','26 26 26 1 3 4',129,'contains','v2,v6,v5,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(931,8,4,851,'planar/1.2.1.27','contains','v6 to v1; v6 to v3; v6 to v5','26 26 26 1 3 5',130,'contains','v2,v4,v6,v3,v0,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(932,8,4,851,'planar/1.2.1.28','contains','v6 to v1; v6 to v4; v6 to v5','26 26 26 1 4 5',130,'contains','v2,v3,v6,v4,v0,v5,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(933,8,4,851,'planar/1.2.1.29','contains','v6 to v2; v6 to v3; v6 to v4','26 26 26 2 3 4',131,'contains','v5,v6,v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(934,8,4,851,'planar/1.2.1.30','contains','v6 to v2; v6 to v3; v6 to v5','26 26 26 2 3 5',132,'contains','v6,v4,v2,v3,v0,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(935,8,4,851,'planar/1.2.1.31','contains','v6 to v2; v6 to v4; v6 to v5','26 26 26 2 4 5',132,'contains','v6,v3,v2,v4,v0,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(936,8,4,851,'planar/1.2.1.32','contains','v6 to v3; v6 to v4; v6 to v5','26 26 26 3 4 5',132,'contains','v6,v2,v3,v4,v0,v1,v5',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(937,8,4,851,'planar/1.2.1.0','spanning','G is the graph of case planar/1.2.1.0, with any number of further twins of {v2, v3, v4}, and perhaps more edges between other vertices',NULL,12,'free','v5,v2,v3,v4,v0,v1',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(938,9,3,NULL,'edges','split',NULL,'Cl',133,'free','v0,v1,v3,v2',NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(939,9,3,938,'edges/2','open','v0 to v1; v0 to v1; v0 to v3','0 0 0 1 1 3',134,'free','v2,v3,v4,v1,v0',-8069661823055194432,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(940,9,3,938,'edges/1','open','v0 to v2; v0 to v1; v0 to v3','0 0 0 2 1 3',135,'free','v1,v3,v0,v2',4493175554703048491,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(941,9,3,938,'edges/9','duplicate','v0 to v3; v0 to v1; v0 to v3','0 0 0 3 1 3',134,'free','v1,v2,v4,v0,v3',-8069661823055194432,939,'{"isomorphism":{"v0":"v1","v1":"v2","v2":"v3","v3":"v0","v4":"v4"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(942,9,3,938,'edges/10','duplicate','v0 to v1-v2; v0 to v1; v0 to v3','0 0 0 4 1 3',134,'free','v2,v3,v1,v4,v0',-8069661823055194432,939,'{"isomorphism":{"v0":"v0","v1":"v4","v2":"v2","v3":"v3","v4":"v1"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(943,9,3,938,'edges/11','duplicate','v0 to v2-v3; v0 to v1; v0 to v3','0 0 0 5 1 3',134,'free','v1,v2,v3,v0,v4',-8069661823055194432,939,'{"isomorphism":{"v0":"v1","v1":"v2","v2":"v3","v3":"v4","v4":"v0"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(944,9,3,938,'edges/5','open','v4 to v1; v4 to v1; v0 to v4; v0 to v4; v0 to v3','8 8 0 0 0 1 1 8 8 3',86,'free','v6,v5,v3,v2,v0,v1,v4',-6632844615386628238,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(945,9,3,938,'edges/3','open','v4 to v1; v4 to v2; v0 to v4; v0 to v4; v0 to v3','8 8 0 0 0 1 2 8 8 3',136,'free','v1,v5,v3,v2,v0,v4',-8281022767826922741,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(946,9,3,938,'edges/4','open','v4 to v1; v4 to v3; v0 to v4; v0 to v4; v0 to v3','8 8 0 0 0 1 3 8 8 3',137,'free','v1,v5,v2,v3,v0,v4',5685637474006028471,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(947,9,3,938,'edges/14','duplicate','v4 to v1; v4 to v1-v2; v0 to v4; v0 to v4; v0 to v3','8 8 0 0 0 1 4 8 8 3',86,'free','v6,v1,v3,v2,v0,v5,v4',-6632844615386628238,944,'{"isomorphism":{"v0":"v0","v1":"v5","v2":"v2","v3":"v3","v4":"v4","v5":"v1","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(948,9,3,938,'edges/6','open','v4 to v1; v4 to v2-v3; v0 to v4; v0 to v4; v0 to v3','8 8 0 0 0 1 5 8 8 3',77,'free','v6,v1,v2,v3,v0,v5,v4',-440739343084830884,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(949,9,3,938,'edges/12','duplicate','v4 to v3; v4 to v1; v0 to v4; v0 to v4; v0 to v1','8 8 0 0 0 3 1 8 8 1',137,'free','v3,v5,v2,v1,v0,v4',5685637474006028471,946,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(950,9,3,938,'edges/13','duplicate','v4 to v3; v4 to v2; v0 to v4; v0 to v4; v0 to v1','8 8 0 0 0 3 2 8 8 1',136,'free','v3,v5,v1,v2,v0,v4',-8281022767826922741,945,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v4","v5":"v5"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(951,9,3,938,'edges/15','duplicate','v4 to v3; v4 to v3; v0 to v4; v0 to v4; v0 to v1','8 8 0 0 0 3 3 8 8 1',86,'free','v6,v5,v1,v2,v0,v3,v4',-6632844615386628238,944,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(952,9,3,938,'edges/16','duplicate','v4 to v3; v4 to v1-v2; v0 to v4; v0 to v4; v0 to v1','8 8 0 0 0 3 4 8 8 1',77,'free','v6,v3,v2,v1,v0,v5,v4',-440739343084830884,948,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(953,9,3,938,'edges/17','duplicate','v4 to v3; v4 to v2-v3; v0 to v4; v0 to v4; v0 to v1','8 8 0 0 0 3 5 8 8 1',86,'free','v6,v3,v1,v2,v0,v5,v4',-6632844615386628238,944,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v5","v4":"v4","v5":"v1","v6":"v6"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(954,9,3,938,'edges/8','open','v4 to v5; v5 to v1; v4 to v5; v0 to v4; v0 to v4; v0 to v3','8 9 8 0 0 0 9 1 9 8 8 3',76,'free','v7,v6,v2,v3,v1,v0,v5,v4',45175701349037359,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(955,9,3,938,'edges/19','duplicate','v4 to v5; v5 to v3; v4 to v5; v0 to v4; v0 to v4; v0 to v1','8 9 8 0 0 0 9 3 9 8 8 1',76,'free','v7,v6,v2,v1,v3,v0,v5,v4',45175701349037359,954,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v4","v5":"v5","v6":"v6","v7":"v7"}}',NULL,NULL,NULL,0);
INSERT INTO cases VALUES(956,9,3,938,'edges/7','open','v4 to v1; v4 to v5; v5 to v3; v0 to v4; v0 to v4; v0 to v5','8 8 9 0 0 0 1 9 3 8 8 9',138,'free','v6,v1,v3,v2,v0,v5,v4',-6968352662759660364,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO cases VALUES(957,9,3,938,'edges/18','duplicate','v4 to v3; v4 to v5; v5 to v1; v0 to v4; v0 to v4; v0 to v5','8 8 9 0 0 0 3 9 1 8 8 9',138,'free','v6,v3,v1,v2,v0,v5,v4',-6968352662759660364,956,'{"isomorphism":{"v0":"v0","v1":"v3","v2":"v2","v3":"v1","v4":"v4","v5":"v5","v6":"v6"}}',NULL,NULL,NULL,0);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('proofs',9);
INSERT INTO sqlite_sequence VALUES('cases',957);
CREATE INDEX cases_by_class ON cases (class_key) WHERE class_key IS NOT NULL AND duplicate_of IS NULL;
CREATE INDEX cases_by_duplicate ON cases (duplicate_of) WHERE duplicate_of IS NOT NULL;
CREATE INDEX cases_by_graph ON cases (graph_id);
CREATE INDEX cases_by_label ON cases (label) WHERE label IS NOT NULL;
CREATE INDEX cases_by_parent ON cases (parent_id);
CREATE INDEX cases_by_same_as ON cases (same_as) WHERE same_as IS NOT NULL;
CREATE INDEX cases_by_status ON cases (proof_id, status) WHERE status != 'contains' OR status = 'open';
CREATE TRIGGER one_verdict BEFORE INSERT ON verdicts WHEN EXISTS (SELECT 1 FROM verdicts WHERE graph_id = new.graph_id AND pattern_id = new.pattern_id AND centre = new.centre) BEGIN SELECT RAISE(ABORT, 'the graph has a verdict for this pattern already'); END;
CREATE VIEW all_cases AS
SELECT proofs.name AS proof, c.path, parent.path AS parent_path, c.label, c.kind, c.status,
    CASE WHEN c.kind = 'placement' THEN c.description END AS placement,
    g.graph6, g.vertices, g.edges, g.max_degree, c.verdict, v.witness,
    original.path AS duplicate_of, c.note,
    CASE WHEN c.kind != 'placement' THEN c.description END AS assumption,
    model.path AS same_as, c.evidence, c.vertex_names, c.id
FROM cases AS c
JOIN proofs ON proofs.id = c.proof_id
LEFT JOIN cases AS parent ON parent.id = c.parent_id
LEFT JOIN graphs AS g ON g.id = c.graph_id
LEFT JOIN verdicts AS v ON v.graph_id = c.graph_id AND v.pattern_id = c.pattern_id AND v.centre = c.centre
LEFT JOIN cases AS original ON original.id = c.duplicate_of
LEFT JOIN cases AS model ON model.id = c.same_as;
CREATE VIEW open_cases AS SELECT * FROM all_cases WHERE status = 'open';
CREATE VIEW exceptions AS
SELECT * FROM all_cases WHERE kind = 'placement' AND verdict = 'free'
    AND status IN ('open', 'duplicate', 'split', 'resolved', 'covered') AND status != 'contains';
CREATE VIEW progress AS
SELECT p.name AS proof, p.pattern_name AS pattern,
    (SELECT count(*) FROM cases WHERE path > p.name || '/' AND path < p.name || '/:') + 1 AS cases,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'open') AS open,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'contains') AS contains,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'duplicate' AND status != 'contains') AS duplicate,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'excluded' AND status != 'contains') AS excluded,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'split' AND status != 'contains') AS split,
    (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'resolved' AND status != 'contains') AS resolved
FROM proofs AS p;
CREATE TRIGGER log_refuses_update BEFORE UPDATE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
CREATE TRIGGER log_refuses_delete BEFORE DELETE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
CREATE VIEW theorems AS
SELECT proof,
    statement || CASE WHEN open OR spanning THEN ', or G is one of the exceptions.' ELSE '.' END
        || CASE WHEN argued THEN ' Cases closed on the author''s word: ' || argued || '.' ELSE '' END AS statement,
    open = 0 AS closed, spanning
FROM (
    SELECT p.name AS proof, p.statement,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'open') AS open,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status = 'spanning' AND status != 'contains') AS spanning,
        (SELECT count(*) FROM cases WHERE proof_id = p.id AND status IN ('resolved', 'excluded')
            AND status != 'contains' AND (status = 'resolved' OR evidence LIKE '{"cut"%')) AS argued
    FROM proofs AS p WHERE p.hypotheses IS NOT NULL
);
COMMIT;
