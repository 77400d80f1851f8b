PRAGMA application_id = 0x576B5054;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO alembic_version VALUES('0001');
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
INSERT INTO patterns VALUES(1,'E|fG');
INSERT INTO patterns VALUES(2,'EFz_');
INSERT INTO patterns VALUES(3,'C~');
CREATE TABLE graphs (
    id INTEGER NOT NULL,
    graph6 TEXT NOT NULL,
    vertices INTEGER NOT NULL,
    edges INTEGER NOT NULL,
    max_degree INTEGER NOT NULL,
    PRIMARY KEY (id),
    UNIQUE (graph6)
);
INSERT INTO graphs VALUES(1,'Dr{',5,8,4);
INSERT INTO graphs VALUES(2,'Ed^w',6,11,5);
INSERT INTO graphs VALUES(3,'EFzw',6,11,5);
INSERT INTO graphs VALUES(4,'F@rvo',7,12,5);
INSERT INTO graphs VALUES(5,'FQo~g',7,12,5);
INSERT INTO graphs VALUES(6,'FCxvg',7,12,5);
INSERT INTO graphs VALUES(7,'FBqng',7,12,5);
INSERT INTO graphs VALUES(8,'GoD_~o',8,13,5);
INSERT INTO graphs VALUES(9,'GoDP^o',8,13,5);
INSERT INTO graphs VALUES(10,'Go@Xvo',8,13,5);
INSERT INTO graphs VALUES(11,'G`AZVo',8,13,5);
INSERT INTO graphs VALUES(12,'Gq?g~o',8,13,5);
INSERT INTO graphs VALUES(13,'EoSo',6,6,2);
INSERT INTO graphs VALUES(14,'E`dg',6,7,3);
INSERT INTO graphs VALUES(15,'FoDPW',7,8,3);
INSERT INTO graphs VALUES(16,'G``?pK',8,9,3);
INSERT INTO graphs VALUES(17,'GQ`@Gs',8,9,3);
INSERT INTO graphs VALUES(18,'FGM]_',7,9,3);
INSERT INTO graphs VALUES(19,'FK`Xo',7,9,3);
INSERT INTO graphs VALUES(20,'FGcuW',7,9,4);
INSERT INTO graphs VALUES(21,'G_SsPK',8,10,3);
INSERT INTO graphs VALUES(22,'G_SsHS',8,10,3);
INSERT INTO graphs VALUES(23,'FQG]W',7,9,4);
INSERT INTO graphs VALUES(24,'G`_YPK',8,10,3);
INSERT INTO graphs VALUES(25,'G`_gqK',8,10,3);
INSERT INTO graphs VALUES(26,'ES\o',6,8,3);
INSERT INTO graphs VALUES(27,'ED^_',6,8,3);
INSERT INTO graphs VALUES(28,'DqK',5,5,2);
INSERT INTO graphs VALUES(29,'D~{',5,10,4);
CREATE TABLE verdicts (
    graph_id INTEGER NOT NULL,
    pattern_id INTEGER NOT NULL,
    verdict TEXT NOT NULL,
    witness TEXT,
    seconds FLOAT,
    PRIMARY KEY (graph_id, pattern_id, verdict),
    CONSTRAINT known_verdict CHECK (verdict = 'contains' OR verdict = 'free' OR verdict = 'unknown'),
    CONSTRAINT contains_has_witness CHECK ((verdict = 'contains') = (witness IS NOT NULL)),
    CONSTRAINT unknown_has_limit CHECK ((verdict = 'unknown') = (seconds IS NOT NULL)),
    FOREIGN KEY(graph_id) REFERENCES graphs (id),
    FOREIGN KEY(pattern_id) REFERENCES patterns (id)
)
 WITHOUT ROWID;
INSERT INTO verdicts VALUES(1,1,'free',NULL,NULL);
INSERT INTO verdicts VALUES(2,1,'contains','{"branch":[5,1,0,3,2,4],"paths":[[5,1],[5,0],[5,3],[5,2],[5,4],[1,0],[1,4],[0,3],[3,2],[2,4]]}',NULL);
INSERT INTO verdicts VALUES(3,1,'free',NULL,NULL);
INSERT INTO verdicts VALUES(4,1,'free',NULL,NULL);
INSERT INTO verdicts VALUES(5,1,'contains','{"branch":[6,2,0,1,3,5],"paths":[[6,2],[6,0],[6,1],[6,3],[6,5],[2,0],[2,5],[0,4,1],[1,3],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(6,1,'contains','{"branch":[6,3,0,4,1,5],"paths":[[6,3],[6,0],[6,2,4],[6,1],[6,5],[3,0],[3,5],[0,4],[4,1],[1,5]]}',NULL);
INSERT INTO verdicts VALUES(7,1,'contains','{"branch":[6,5,0,1,3,2],"paths":[[6,5],[6,0],[6,1],[6,3],[6,2],[5,0],[5,2],[0,4,1],[1,3],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(8,1,'free',NULL,NULL);
INSERT INTO verdicts VALUES(9,1,'contains','{"branch":[7,1,0,2,4,3],"paths":[[7,1],[7,0],[7,2],[7,4],[7,3],[1,0],[1,5,3],[0,2],[2,6,4],[4,3]]}',NULL);
INSERT INTO verdicts VALUES(10,1,'contains','{"branch":[7,1,0,2,3,5],"paths":[[7,1],[7,0],[7,2],[7,3],[7,4,5],[1,0],[1,5],[0,2],[2,6,3],[3,5]]}',NULL);
INSERT INTO verdicts VALUES(11,1,'contains','{"branch":[7,1,0,5,3,2],"paths":[[7,1],[7,0],[7,4,5],[7,3],[7,2],[1,0],[1,6,2],[0,5],[5,3],[3,2]]}',NULL);
INSERT INTO verdicts VALUES(12,1,'contains','{"branch":[7,1,0,2,4,3],"paths":[[7,1],[7,0],[7,2],[7,4],[7,3],[1,0],[1,3],[0,2],[2,5,4],[4,6,3]]}',NULL);
INSERT INTO verdicts VALUES(13,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(14,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(15,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(16,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(17,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(18,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(19,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(20,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(21,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(22,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(23,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(24,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(25,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(26,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(27,2,'free',NULL,NULL);
INSERT INTO verdicts VALUES(28,3,'free',NULL,NULL);
INSERT INTO verdicts VALUES(29,3,'contains','{"branch":[0,2,1,3],"paths":[[0,2],[0,1],[0,3],[2,1],[2,3],[1,3]]}',NULL);
CREATE TABLE proofs (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    pattern_id INTEGER NOT NULL,
    pattern_name TEXT NOT NULL,
    hub TEXT,
    UNIQUE (id, pattern_id),
    UNIQUE (name),
    FOREIGN KEY(pattern_id) REFERENCES patterns (id)
);
INSERT INTO proofs VALUES(1,'w5',1,'W5','v0');
INSERT INTO proofs VALUES(2,'c',2,'K3,3','a');
INSERT INTO proofs VALUES(3,'list',3,'K4',NULL);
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
    CONSTRAINT known_move CHECK (move IN ('wheel', 'paths', 'fan', 'variants', 'import', 'split')),
    UNIQUE (case_id),
    FOREIGN KEY(case_id) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);
INSERT INTO steps VALUES(1,1,'wheel','{"k": 5}',1,NULL,1,0);
INSERT INTO steps VALUES(2,76,'paths','{"a": ["a"], "b": ["d"]}',1,NULL,5,0);
INSERT INTO steps VALUES(3,86,'variants','{"paths": ["Q: b,a-b to e", "R: a-b to c,d"]}',1,NULL,4,0);
INSERT INTO steps VALUES(4,77,'split','{"statements": ["one", "two"]}',1,NULL,2,0);
INSERT INTO steps VALUES(5,96,'variants','{"paths": ["Q: b to e,f"]}',1,NULL,2,0);
INSERT INTO steps VALUES(6,102,'import','{"graphs": 3, "sha256": "2d41df75456e66c55988bc96b2a5f0f15d4d3de0f6ae1984af70f92734dea08f"}',1,NULL,1,0);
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
    kind TEXT GENERATED ALWAYS AS (CASE WHEN parent_id IS NULL THEN 'root' WHEN recipe IS NOT NULL THEN 'placement'
        WHEN path GLOB '*[./]0' THEN 'remainder' ELSE 'manual' END),
    FOREIGN KEY(proof_id, pattern_id) REFERENCES proofs (id, pattern_id),
    FOREIGN KEY(graph_id, pattern_id, verdict) REFERENCES verdicts (graph_id, pattern_id, verdict)
        DEFERRABLE INITIALLY DEFERRED,
    CONSTRAINT known_status CHECK (status = 'contains' OR status = 'open' OR status = 'duplicate' OR
        status = 'excluded' OR status = 'split' OR status = 'resolved'),
    CONSTRAINT only_roots_lack_parents CHECK ((parent_id IS NULL) = (instr(path, '/') = 0) AND parent_id IS NOT id),
    CONSTRAINT has_graph CHECK ((graph_id IS NOT NULL AND verdict IS NOT NULL AND vertex_names IS NOT
        NULL) OR (graph_id IS NULL AND verdict IS NULL AND kind = 'root' AND status = 'split')),
    CONSTRAINT contains_is_proved CHECK (status != 'contains' OR verdict IS 'contains'),
    CONSTRAINT open_needs_work CHECK (status != 'open' OR verdict IS NOT 'contains'),
    CONSTRAINT duplicate_has_target CHECK ((status = 'duplicate') = (duplicate_of IS NOT NULL)),
    CONSTRAINT duplicate_is_later CHECK (duplicate_of IS NULL OR (duplicate_of < id AND verdict IS
        'free')),
    CONSTRAINT has_evidence CHECK ((status = 'duplicate' OR status = 'excluded') = (evidence IS NOT
        NULL)),
    CONSTRAINT resolved_has_note CHECK ((status = 'resolved') = (note IS NOT NULL) AND note IS NOT ''),
    CONSTRAINT same_as_is_resolved CHECK (same_as IS NULL OR (status = 'resolved' AND same_as != id)),
    FOREIGN KEY(parent_id) REFERENCES steps (case_id) DEFERRABLE INITIALLY DEFERRED,
    UNIQUE (path),
    FOREIGN KEY(duplicate_of) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY(same_as) REFERENCES cases (id) DEFERRABLE INITIALLY DEFERRED
);
INSERT INTO cases VALUES(1,1,1,NULL,'w5','split',NULL,'D|s',1,'free','v1,v2,v4,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(2,1,1,1,'w5/2','contains','u to v0, v1, v2','0 1',2,'contains','v3,v4,u,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(3,1,1,1,'w5/1','open','u to v0, v1, v3','0 2',3,'free','v2,v4,u,v1,v3,v0',-5479876085093811903,NULL,NULL,NULL,NULL,'(b)');
INSERT INTO cases VALUES(4,1,1,1,'w5/3','contains','u to v0, v1, v4','0 3',2,'contains','v2,v3,u,v1,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(5,1,1,1,'w5/7','excluded','u to v0, v1, v0-v1','0 4',4,'free','v2,v4,u,u2,v3,v1,v0',NULL,NULL,'{"cut":["v0","v1"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(6,1,1,1,'w5/8','contains','u to v0, v1, v0-v2','0 5',5,'contains','v3,u2,v4,u,v2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(7,1,1,1,'w5/9','contains','u to v0, v1, v0-v3','0 6',6,'contains','u2,v2,v4,u,v3,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(8,1,1,1,'w5/10','contains','u to v0, v1, v0-v4','0 7',5,'contains','v3,u2,v2,u,v4,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(9,1,1,1,'w5/11','contains','u to v0, v1, v1-v2','0 8',7,'contains','u,v2,v4,v3,u2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(10,1,1,1,'w5/12','contains','u to v0, v1, v1-v4','0 9',7,'contains','u,v4,v2,v3,u2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(11,1,1,1,'w5/13','contains','u to v0, v1, v2-v3','0 10',6,'contains','v3,v2,u,v4,u2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(12,1,1,1,'w5/14','contains','u to v0, v1, v3-v4','0 11',6,'contains','v3,v4,u,v2,u2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(13,1,1,1,'w5/4','contains','u to v0, v2, v3','1 2',2,'contains','v1,v4,u,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(14,1,1,1,'w5/5','duplicate','u to v0, v2, v4','1 3',3,'free','v1,v3,u,v2,v4,v0',-5479876085093811903,3,'{"isomorphism":{"v0":"v0","v1":"v2","v2":"v1","v3":"v4","v4":"v3","u":"u"}}',NULL,NULL,NULL);
INSERT INTO cases VALUES(15,1,1,1,'w5/15','contains','u to v0, v2, v0-v1','1 4',5,'contains','v4,u2,v3,u,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(16,1,1,1,'w5/16','excluded','u to v0, v2, v0-v2','1 5',4,'free','v1,v3,u,u2,v4,v2,v0',NULL,NULL,'{"cut":["v0","v2"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(17,1,1,1,'w5/17','contains','u to v0, v2, v0-v3','1 6',5,'contains','v4,u2,v1,u,v3,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(18,1,1,1,'w5/18','contains','u to v0, v2, v0-v4','1 7',6,'contains','u2,v1,v3,u,v4,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(19,1,1,1,'w5/19','contains','u to v0, v2, v1-v2','1 8',7,'contains','u,v1,v3,v4,u2,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(20,1,1,1,'w5/20','contains','u to v0, v2, v1-v4','1 9',6,'contains','v4,v1,u,v3,u2,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(21,1,1,1,'w5/21','contains','u to v0, v2, v2-v3','1 10',7,'contains','u,v3,v1,v4,u2,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(22,1,1,1,'w5/22','contains','u to v0, v2, v3-v4','1 11',6,'contains','v4,v3,u,v1,u2,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(23,1,1,1,'w5/6','contains','u to v0, v3, v4','2 3',2,'contains','v1,v2,u,v4,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(24,1,1,1,'w5/23','contains','u to v0, v3, v0-v1','2 4',6,'contains','u2,v2,v4,u,v1,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(25,1,1,1,'w5/24','contains','u to v0, v3, v0-v2','2 5',5,'contains','v1,u2,v4,u,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(26,1,1,1,'w5/25','excluded','u to v0, v3, v0-v3','2 6',4,'free','v2,v4,u,u2,v1,v3,v0',NULL,NULL,'{"cut":["v0","v3"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(27,1,1,1,'w5/26','contains','u to v0, v3, v0-v4','2 7',5,'contains','v1,u2,v2,u,v4,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(28,1,1,1,'w5/27','contains','u to v0, v3, v1-v2','2 8',6,'contains','v1,v2,u,v4,u2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(29,1,1,1,'w5/28','contains','u to v0, v3, v1-v4','2 9',6,'contains','v1,v4,u,v2,u2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(30,1,1,1,'w5/29','contains','u to v0, v3, v2-v3','2 10',7,'contains','u,v2,v4,v1,u2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(31,1,1,1,'w5/30','contains','u to v0, v3, v3-v4','2 11',7,'contains','u,v4,v2,v1,u2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(32,1,1,1,'w5/31','contains','u to v0, v4, v0-v1','3 4',5,'contains','v2,u2,v3,u,v1,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(33,1,1,1,'w5/32','contains','u to v0, v4, v0-v2','3 5',6,'contains','u2,v1,v3,u,v2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(34,1,1,1,'w5/33','contains','u to v0, v4, v0-v3','3 6',5,'contains','v2,u2,v1,u,v3,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(35,1,1,1,'w5/34','excluded','u to v0, v4, v0-v4','3 7',4,'free','v1,v3,u,u2,v2,v4,v0',NULL,NULL,'{"cut":["v0","v4"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(36,1,1,1,'w5/35','contains','u to v0, v4, v1-v2','3 8',6,'contains','v2,v1,u,v3,u2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(37,1,1,1,'w5/36','contains','u to v0, v4, v1-v4','3 9',7,'contains','u,v1,v3,v2,u2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(38,1,1,1,'w5/37','contains','u to v0, v4, v2-v3','3 10',6,'contains','v2,v3,u,v1,u2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(39,1,1,1,'w5/38','contains','u to v0, v4, v3-v4','3 11',7,'contains','u,v3,v1,v2,u2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(40,1,1,1,'w5/39','excluded','u to v0, v0-v1, v0-v1','4 16',8,'free','v3,v2,v4,u,u1,v1,u2,v0',NULL,NULL,'{"cut":["v0","v1"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(41,1,1,1,'w5/40','contains','u to v0, v0-v1, v0-v2','4 5',9,'contains','u,u1,u2,v4,v3,v1,v2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(42,1,1,1,'w5/41','contains','u to v0, v0-v1, v0-v3','4 6',10,'contains','u,u1,u2,v2,v4,v1,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(43,1,1,1,'w5/42','contains','u to v0, v0-v1, v0-v4','4 7',9,'contains','u,u1,u2,v2,v3,v1,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(44,1,1,1,'w5/43','contains','u to v0, v0-v1, v1-v2','4 8',9,'contains','v3,v4,v2,u1,u,v1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(45,1,1,1,'w5/44','contains','u to v0, v0-v1, v1-v4','4 9',9,'contains','v3,v2,v4,u1,u,v1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(46,1,1,1,'w5/45','contains','u to v0, v0-v1, v2-v3','4 10',11,'contains','v3,v4,u1,u,v2,u2,v1,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(47,1,1,1,'w5/46','contains','u to v0, v0-v1, v3-v4','4 11',11,'contains','v2,v3,u,u1,v4,v1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(48,1,1,1,'w5/47','excluded','u to v0, v0-v2, v0-v2','5 17',8,'free','v4,v1,v3,u,u1,v2,u2,v0',NULL,NULL,'{"cut":["v0","u2"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(49,1,1,1,'w5/48','contains','u to v0, v0-v2, v0-v3','5 6',9,'contains','u,u1,u2,v1,v4,v2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(50,1,1,1,'w5/49','contains','u to v0, v0-v2, v0-v4','5 7',10,'contains','u,u1,u2,v1,v3,v2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(51,1,1,1,'w5/50','contains','u to v0, v0-v2, v1-v2','5 8',9,'contains','v4,v3,v1,u1,u,v2,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(52,1,1,1,'w5/51','contains','u to v0, v0-v2, v1-v4','5 9',11,'contains','v3,v4,u,u1,v1,v2,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(53,1,1,1,'w5/52','contains','u to v0, v0-v2, v2-v3','5 10',9,'contains','v4,v1,v3,u1,u,v2,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(54,1,1,1,'w5/53','contains','u to v0, v0-v2, v3-v4','5 11',11,'contains','v1,v4,u,u1,v3,v2,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(55,1,1,1,'w5/54','excluded','u to v0, v0-v3, v0-v3','6 18',8,'free','v1,v2,v4,u,u1,v3,u2,v0',NULL,NULL,'{"cut":["v0","u2"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(56,1,1,1,'w5/55','contains','u to v0, v0-v3, v0-v4','6 7',9,'contains','u,u1,u2,v2,v1,v3,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(57,1,1,1,'w5/56','contains','u to v0, v0-v3, v1-v2','6 8',11,'contains','v1,v4,u1,u,v2,u2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(58,1,1,1,'w5/57','contains','u to v0, v0-v3, v1-v4','6 9',11,'contains','v1,v2,u1,u,v4,u2,v3,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(59,1,1,1,'w5/58','contains','u to v0, v0-v3, v2-v3','6 10',9,'contains','v1,v4,v2,u1,u,v3,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(60,1,1,1,'w5/59','contains','u to v0, v0-v3, v3-v4','6 11',9,'contains','v1,v2,v4,u1,u,v3,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(61,1,1,1,'w5/60','excluded','u to v0, v0-v4, v0-v4','7 19',8,'free','v2,v1,v3,u,u1,v4,u2,v0',NULL,NULL,'{"cut":["v0","u2"]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(62,1,1,1,'w5/61','contains','u to v0, v0-v4, v1-v2','7 8',11,'contains','v2,v3,u1,u,v1,u2,v4,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(63,1,1,1,'w5/62','contains','u to v0, v0-v4, v1-v4','7 9',9,'contains','v2,v3,v1,u1,u,v4,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(64,1,1,1,'w5/63','contains','u to v0, v0-v4, v2-v3','7 10',11,'contains','v1,v2,u,u1,v3,v4,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(65,1,1,1,'w5/64','contains','u to v0, v0-v4, v3-v4','7 11',9,'contains','v2,v1,v3,u1,u,v4,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(66,1,1,1,'w5/65','contains','u to v0, v1-v2, v1-v2','8 20',12,'contains','v4,v3,v1,v2,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(67,1,1,1,'w5/66','contains','u to v0, v1-v2, v1-v4','8 9',10,'contains','v3,v2,v4,v1,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(68,1,1,1,'w5/67','contains','u to v0, v1-v2, v2-v3','8 10',10,'contains','v4,v1,v3,v2,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(69,1,1,1,'w5/68','contains','u to v0, v1-v2, v3-v4','8 11',11,'contains','v1,v4,v3,v2,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(70,1,1,1,'w5/69','contains','u to v0, v1-v4, v1-v4','9 21',12,'contains','v2,v3,v1,v4,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(71,1,1,1,'w5/70','contains','u to v0, v1-v4, v2-v3','9 10',11,'contains','v1,v2,v3,v4,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(72,1,1,1,'w5/71','contains','u to v0, v1-v4, v3-v4','9 11',10,'contains','v2,v1,v3,v4,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(73,1,1,1,'w5/72','contains','u to v0, v2-v3, v2-v3','10 22',12,'contains','v1,v4,v2,v3,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(74,1,1,1,'w5/73','contains','u to v0, v2-v3, v3-v4','10 11',10,'contains','v1,v2,v4,v3,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(75,1,1,1,'w5/74','contains','u to v0, v3-v4, v3-v4','11 23',12,'contains','v2,v1,v3,v4,u,u1,u2,v0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(76,2,2,NULL,'c','split',NULL,'EhEG a,b,c,d,e,f',13,'free','a,b,f,d,c,e',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(77,2,2,76,'c/1','split','a to d','0 3',14,'free','b,c,e,f,a,d',6179606032671194195,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(78,2,2,76,'c/2','open','a to c-d','0 4',15,'free','e,f,d,b,c,a,p2',595192512192596782,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(79,2,2,76,'c/6','duplicate','a to d-e','0 5',15,'free','c,b,d,f,e,a,p2',595192512192596782,78,'{"isomorphism":{"a":"a","b":"f","c":"e","d":"d","e":"c","f":"b","p2":"p2"}}',NULL,NULL,NULL);
INSERT INTO cases VALUES(80,2,2,76,'c/3','open','a-b to d','1 3',15,'free','f,e,a,c,b,d,p1',7270502966397135021,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(81,2,2,76,'c/4','open','a-b to c-d','1 4',16,'free','f,e,c,b,a,d,p1,p2',6716372512965031106,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(82,2,2,76,'c/5','open','a-b to d-e','1 5',17,'free','f,c,a,d,e,b,p1,p2',5346615499142539818,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(83,2,2,76,'c/7','duplicate','a-f to d','2 3',15,'free','b,c,a,e,f,d,p1',7270502966397135021,80,'{"isomorphism":{"a":"a","b":"f","c":"e","d":"d","e":"c","f":"b","p1":"p1"}}',NULL,NULL,NULL);
INSERT INTO cases VALUES(84,2,2,76,'c/8','duplicate','a-f to c-d','2 4',17,'free','b,e,a,d,c,f,p1,p2',5346615499142539818,82,'{"isomorphism":{"a":"a","b":"f","c":"e","d":"d","e":"c","f":"b","p1":"p1","p2":"p2"}}',NULL,NULL,NULL);
INSERT INTO cases VALUES(85,2,2,76,'c/9','duplicate','a-f to d-e','2 5',16,'free','b,c,e,f,a,d,p1,p2',6716372512965031106,81,'{"isomorphism":{"a":"a","b":"f","c":"e","d":"d","e":"c","f":"b","p1":"p1","p2":"p2"}}',NULL,NULL,NULL);
INSERT INTO cases VALUES(86,2,2,76,'c/0','split','no path joins the sides {a} and {d} directly',NULL,13,'free','a,b,f,d,c,e',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(87,2,2,86,'c/0.1','open','Q: b to e; R: a-b to c','0 0 0 0',18,'free','d,f,a,b,ra,c,e',-5219570186363780320,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(88,2,2,86,'c/0.5','excluded','Q: b to e; R: a-b to d','0 0 0 1',19,'free','c,a,f,b,d,ra,e',NULL,NULL,'{"assumption":"c/0","routes":[["ra","d"]]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(89,2,2,86,'c/0.2','open','Q: a-b@1 to e; R: a-b@1 to c','1 0 0 0',20,'free','b,a,f,d,c,e,qa',636568184560575163,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(90,2,2,86,'c/0.3','open','Q: a-b@1 to e; R: a-b@2 to c','1 0 1 0',21,'free','a,f,b,d,e,c,qa,ra',-4741154440970604384,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(91,2,2,86,'c/0.4','open','Q: a-b@2 to e; R: a-b@1 to c','3 0 0 0',22,'free','a,f,b,d,e,c,ra,qa',-346296404103360479,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(92,2,2,86,'c/0.6','excluded','Q: a-b@1 to e; R: a-b@1 to d','1 0 0 1',23,'free','b,a,c,f,d,e,qa',NULL,NULL,'{"assumption":"c/0","routes":[["qa","d"]]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(93,2,2,86,'c/0.7','excluded','Q: a-b@1 to e; R: a-b@2 to d','1 0 1 1',24,'free','a,f,c,b,qa,ra,e,d',NULL,NULL,'{"assumption":"c/0","routes":[["ra","d"]]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(94,2,2,86,'c/0.8','excluded','Q: a-b@2 to e; R: a-b@1 to d','3 0 0 1',25,'free','a,f,b,c,ra,qa,d,e',NULL,NULL,'{"assumption":"c/0","routes":[["ra","d"]]}',NULL,NULL,NULL);
INSERT INTO cases VALUES(95,2,2,86,'c/0.0','open','these paths do not all exist, internally disjoint: Q from b or a-b to e; R from a-b to c or d',NULL,13,'free','a,b,f,d,c,e',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(96,2,2,77,'c/1.1','split','one',NULL,14,'free','b,c,e,f,a,d',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(97,2,2,77,'c/1.2','resolved','two',NULL,14,'free','b,c,e,f,a,d',NULL,NULL,NULL,96,'Likewise.',NULL);
INSERT INTO cases VALUES(98,2,2,77,'c/1.0','open','none of the statements of this split holds',NULL,14,'free','b,c,e,f,a,d',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(99,2,2,96,'c/1.1.1','open','Q: b to e','0 0',26,'free','c,f,b,d,a,e',2288970397757412742,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(100,2,2,96,'c/1.1.2','open','Q: b to f','0 1',27,'free','c,e,a,b,f,d',-6298850979879512038,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(101,2,2,96,'c/1.1.0','open','there is no path Q from b to e or f',NULL,14,'free','b,c,e,f,a,d',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(102,3,3,NULL,'list','split',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(103,3,3,102,'list/1','open','graph 1','1 Dhc',28,'free','v0,v1,v4,v2,v3',-1762196969566610644,NULL,NULL,NULL,NULL,NULL);
INSERT INTO cases VALUES(104,3,3,102,'list/2','duplicate','graph 2','2 DqK',28,'free','v0,v1,v2,v3,v4',-1762196969566610644,103,'{"isomorphism":{"v0":"v0","v1":"v1","v2":"v4","v3":"v2","v4":"v3"}}',NULL,NULL,NULL);
INSERT INTO cases VALUES(105,3,3,102,'list/3','contains','graph 3','3 D~{',29,'contains','v0,v1,v2,v3,v4',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE log (
    id INTEGER NOT NULL,
    time TEXT NOT NULL,
    path TEXT NOT NULL,
    action TEXT NOT NULL,
    detail TEXT NOT NULL,
    PRIMARY KEY (id)
);
INSERT INTO log VALUES(1,'2026-12-20T07:26:05Z','w5','start','--pattern W5');
INSERT INTO log VALUES(2,'2026-12-20T07:26:05Z','w5','wheel','-k 5');
INSERT INTO log VALUES(3,'2026-12-20T07:26:05Z','c','start','--pattern K3,3');
INSERT INTO log VALUES(4,'2026-12-20T07:26:05Z','c','paths','--a a --b d');
INSERT INTO log VALUES(5,'2026-12-20T07:26:05Z','c/0','variants','--path ''Q: b,a-b to e'' --path ''R: a-b to c,d''');
INSERT INTO log VALUES(6,'2026-12-20T07:26:05Z','c/1','split','one | two');
INSERT INTO log VALUES(7,'2026-12-20T07:26:05Z','c/1.1','variants','--path ''Q: b to e,f''');
INSERT INTO log VALUES(8,'2026-12-20T07:26:05Z','c/1.2','resolve','Likewise.');
INSERT INTO log VALUES(9,'2026-12-20T07:26:05Z','c/1.2','same-as','c/1.1');
INSERT INTO log VALUES(10,'2026-12-20T07:26:05Z','w5/1','label','(b)');
INSERT INTO log VALUES(11,'2026-12-20T07:26:05Z','list','start','--pattern K4');
INSERT INTO log VALUES(12,'2026-12-20T07:26:05Z','list','import','--graphs 3 --sha256 2d41df75456e66c55988bc96b2a5f0f15d4d3de0f6ae1984af70f92734dea08f');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('proofs',3);
INSERT INTO sqlite_sequence VALUES('cases',105);
CREATE INDEX cases_by_class ON cases (class_key) WHERE class_key IS NOT NULL AND duplicate_of IS NULL;
CREATE INDEX cases_by_duplicate ON cases (duplicate_of) WHERE duplicate_of IS NOT NULL;
CREATE INDEX cases_by_graph ON cases (graph_id);
CREATE INDEX cases_by_label ON cases (label) WHERE label IS NOT NULL;
CREATE INDEX cases_by_parent ON cases (parent_id);
CREATE INDEX cases_by_same_as ON cases (same_as) WHERE same_as IS NOT NULL;
CREATE INDEX cases_by_status ON cases (proof_id, status) WHERE status != 'contains' OR status = 'open';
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
LEFT JOIN verdicts AS v ON v.graph_id = c.graph_id AND v.pattern_id = c.pattern_id
LEFT JOIN cases AS original ON original.id = c.duplicate_of
LEFT JOIN cases AS model ON model.id = c.same_as;
CREATE VIEW open_cases AS SELECT * FROM all_cases WHERE status = 'open';
CREATE VIEW exceptions AS
SELECT * FROM all_cases WHERE kind = 'placement' AND verdict = 'free'
    AND status IN ('open', 'duplicate', 'split', 'resolved') AND status != 'contains';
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
CREATE TRIGGER one_verdict BEFORE INSERT ON verdicts WHEN EXISTS (SELECT 1 FROM verdicts WHERE graph_id = new.graph_id AND pattern_id = new.pattern_id) BEGIN SELECT RAISE(ABORT, 'the graph has a verdict for this pattern already'); END;
CREATE TRIGGER log_refuses_update BEFORE UPDATE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
CREATE TRIGGER log_refuses_delete BEFORE DELETE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
COMMIT;
