//! The search, and its jobs under kills, full disks and damage.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use octad::jobs::{Run, Search};

use super::command_line::octad;
use super::exports::assert_in_gp;
use super::run;

const PROGRAM: &str = env!("CARGO_BIN_EXE_octad");
const BOUND_1: [&str; 4] = ["--coefficients", "1", "--discriminant", "10^6"];

fn folder(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::remove_dir_all(&path).ok();
    path
}

fn list() -> String {
    octad(&[&["enumerate"], &BOUND_1[..]].concat(), b"").1
}

#[test]
fn bound_1_has_9948_classes() {
    let hits = octad::enumerate(&Search::new(1, "10,000,000"), ()).unwrap();
    let sizes: HashSet<String> = hits.iter().map(|hit| hit.discriminant().replace('-', "")).collect();
    let classes = octad::classify(hits.iter().map(ToString::to_string), &Default::default(), ()).unwrap().classes;
    assert_eq!((hits.len(), sizes.len(), classes.len()), (10_222, 9872, 9948));
    let smallest = ["4727", "5978", "6171", "7376", "8107", "8233", "8471", "9607"];
    assert!(classes.iter().take(8).map(|class| &class.discriminant).eq(smallest));
}

/// Negation pairs the slices a112 = ±1, so this counts the forms of the whole box with no other symmetry.
#[test]
#[ignore = "slow, so the release tests run it"]
fn slices_are_listed_in_full() {
    let count = |fix: &str| {
        let mut search = Search::new(1, "1e7");
        search.fix = fix.into();
        octad::enumerate(&search, ()).unwrap().len()
    };
    assert_eq!(count("a112=0") + 2 * count("a112=1"), 482_040);
}

#[test]
fn threads_kernels_and_jobs_change_nothing() {
    let fix = "a112=0,a121=1,a211=1,a022=0,a013=1,a004=0,a031=1,a040=0,a103=0";
    let words = ["enumerate", "--coefficients", "9", "--discriminant", "10^8", "--fix", fix];
    let (status, expected, _) = octad(&words, b"");
    assert!(status == 0 && expected.lines().count() > 100);
    for line in expected.lines().step_by(20) {
        assert_eq!(line.split(':').next().unwrap(), octad::discriminant(line, ()).unwrap().discriminant);
    }
    let path = folder("same");
    for more in [
        &["--threads", "1"][..],
        &["--threads", "7", "--kernel", "plain"],
        &["--run", path.to_str().unwrap(), "--jobs", "40"],
    ] {
        assert_eq!(octad(&[&words, more].concat(), b"").1, expected, "{more:?}");
    }
}

#[test]
fn ranges_and_conditions_choose_from_a_list() {
    let hits = |fix: &str| {
        let mut search = Search::new(2, "10^7");
        search.fix = format!("a400=0,a310=1,a301=1,a040=0,a004=0,a220=0,a202=0,{fix}");
        octad::enumerate(&search, ()).unwrap()
    };
    let all = hits("");
    type Test = fn([i16; 15]) -> bool;
    let cases: [(&str, Test); 3] = [
        ("y <-> z", |a| (a[6], a[7], a[11]) == (a[9], a[8], a[13])),
        ("a211 = -1..2 a022=0..1, a130 = -a103 + 1", |a| a[4] >= -1 && (0..=1).contains(&a[12]) && a[6] + a[9] == 1),
        ("2a121 = 3*a112; a031 - 2a013 = -1..1", |a| 2 * a[7] == 3 * a[8] && (a[11] - 2 * a[13]).abs() <= 1),
    ];
    for (fix, holds) in cases {
        let expected: Vec<_> = all.iter().filter(|hit| holds(hit.coefficients())).cloned().collect();
        assert!(expected.len() > 5 && hits(fix) == expected, "{fix}");
    }
    let normal = |fix: &str| {
        let mut search = Search::new(2, "10");
        search.fix = fix.into();
        Run::portable(&search, None).unwrap().search().fix
    };
    let written = "a022=-1..2,a310-a301=0,a220-a202=0,a130-a103=0,a121-a112=0,a040-a004=0,a031-a013=0";
    assert_eq!([normal("a301=a310, z↔y, a022=-1..2"), normal(written)], [written; 2]);
}

/// Table 1 of Sutherland's paper.
#[test]
#[ignore = "slow, so the release tests run it"]
fn the_levels_of_the_monomial_tree() {
    let report = super::answer("discriminant-polynomial", serde_json::json!({ "degree": 4, "tree": true }));
    let nodes = report["tree"].as_array().unwrap().iter().map(|level| level["nodes"].as_u64().unwrap());
    let upper = [10, 67, 328, 1772, 8128, 48_856, 246_759, 1_197_716, 3_957_952, 11_218_852, 27_045_996];
    assert!(nodes.eq(upper.into_iter().chain([50_767_957; 4])));
}

/// The count is that of one determinant for each form.
#[test]
#[ignore = "slow, so the release tests run it"]
fn bound_2_by_the_monomial_tree() {
    let search = Search::new(2, "10^7");
    assert!(Run::new(&search, 1, None).unwrap().manifest().contains("tree"));
    assert_eq!(octad::enumerate(&search, ()).unwrap().len(), 163_204);
}

#[test]
fn a_run_survives_being_killed_again_and_again() {
    let (path, mut kills) = (folder("killed"), 0);
    let words = [&["enumerate", "--run", path.to_str().unwrap()], &BOUND_1[..]].concat();
    for delay in (0..).map(|n| Duration::from_millis(n * n / 2)) {
        let mut child = Command::new(PROGRAM).args(&words).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        std::thread::sleep(delay);
        child.kill().unwrap();
        match child.wait().unwrap().code() {
            None => kills += 1,
            Some(0) => break,
            Some(status) => panic!("the run ended with {status}"),
        }
    }
    assert!(kills > 5);
    assert_eq!(octad(&["jobs", "merge", path.to_str().unwrap()], b""), (0, list(), String::new()));
}

#[cfg(unix)]
#[test]
fn a_run_survives_a_full_disk() {
    let path = folder("full");
    let words = [&["enumerate", "--run", path.to_str().unwrap()], &BOUND_1[..]].concat();
    // A limit on the size of files fails a write halfway, as a full disk does.
    let output =
        run("sh", &[&["-c", "trap '' XFSZ; ulimit -f 4; exec \"$@\"", "sh", PROGRAM], &words[..]].concat(), b"");
    assert!(output.status.code() == Some(1) && output.stdout.is_empty());
    assert!(String::from_utf8_lossy(&output.stderr).contains("the same command goes on"));
    assert_eq!(octad(&words, b"").1, list());
}

#[test]
fn merging_names_what_is_missing_mixed_or_damaged() {
    let [ours, theirs] = ["ours", "theirs"].map(folder);
    let jobs =
        |words: &[&str], path: &Path| octad(&[&["jobs", words[0], path.to_str().unwrap()], &words[1..]].concat(), b"");
    let refusal = |words: &[&str], wanted: &[&str]| {
        let (status, out, error) = jobs(words, &ours);
        assert!(status == 2 && out.is_empty() && wanted.iter().all(|part| error.contains(part)), "{error}");
    };
    jobs(&[&["plan", "--jobs", "8"], &BOUND_1[..]].concat(), &ours);
    jobs(&["plan", "--jobs", "8", "--coefficients", "1", "--discriminant", "5000"], &theirs);
    refusal(&["plan", "--coefficients", "1", "--discriminant", "5000"], &["other parameters", "1000000"]);
    refusal(&["work", "8"], &["no job 8"]);
    jobs(&["work", "0-1", "--every", "5"], &ours);
    assert_eq!(jobs(&["list"], &ours).1, "2\n3\n4\n7\n");
    refusal(&["merge"], &["2-4, 7"]);

    jobs(&["work", "3"], &theirs);
    let file = |path: &Path, job: u32| path.join(format!("jobs/000/{job}.json"));
    fs::copy(file(&theirs, 3), file(&ours, 3)).unwrap();
    let text = fs::read_to_string(file(&ours, 6)).unwrap();
    fs::write(file(&ours, 6), text.replacen("+x", "-x", 1)).unwrap();
    fs::write(file(&ours, 5), &text[..text.len() / 2]).unwrap();
    refusal(&["classify"], &["3, 5-6", "discriminant \"5000\" for \"1000000\"", "checksum"]);
    refusal(&["work"], &["3.json"]);
    fs::remove_file(file(&ours, 3)).unwrap();
    assert_eq!(jobs(&["work"], &ours).0, 0);
    assert_eq!(jobs(&["merge"], &ours).1, list());
}

#[cfg(unix)]
#[test]
fn the_tasks_of_a_slurm_array_do_every_job() {
    let path = folder("array of jobs");
    let place = path.to_str().unwrap();
    assert_eq!(octad(&[&["jobs", "slurm", place, "--max-array-size", "3"], &BOUND_1[..]].concat(), b"").0, 0);
    let script = fs::read_to_string(path.join("array.sh")).unwrap();
    // The job id of the last task names the whole array, so a task must name itself by its index.
    let parts =
        ["#SBATCH --array=0-2\n", "#SBATCH --mem=", r#"requeue "${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}""#];
    assert!(parts.iter().all(|part| script.contains(part)), "{script}");
    for task in ["2", "0", "1", "0"] {
        assert!(
            Command::new("sh").arg(path.join("array.sh")).env("SLURM_ARRAY_TASK_ID", task).status().unwrap().success()
        );
    }
    assert_eq!(octad(&["jobs", "merge", place], b"").1, list());
}

/// Each sample is a manifest, a checkpoint from the middle of a job, and that job finished.
#[test]
fn released_checkpoints_resume() {
    let samples = [include_str!("../samples/checkpoints-1.jsonl"), include_str!("../samples/checkpoints-3.jsonl")];
    for line in samples.into_iter().flat_map(str::lines) {
        let [manifest, started, finished]: [serde_json::Value; 3] = serde_json::from_str(line).unwrap();
        let run = Run::open(&manifest.to_string()).unwrap();
        let (mut job, mut worker) = (run.resume(&started.to_string()).unwrap(), run.worker(None).unwrap());
        while !job.is_finished() {
            worker.advance(&mut job, ()).unwrap();
        }
        let sorted = |job: &octad::jobs::Job| {
            job.hits().iter().map(ToString::to_string).collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(sorted(&job), sorted(&run.resume(&finished.to_string()).unwrap()));
        assert_eq!(job.hits().len(), finished["hits"].as_array().unwrap().len());
    }
}

#[test]
fn limits_and_slips_are_refused_at_once() {
    for (bound, discriminant, fix, status, message) in [
        ("9", "10^7", "", 3, "--run FOLDER"),
        ("13", "10^7", "", 2, "up to 12"),
        ("1000", "10^7", "a112=1", 2, "far more than can be searched"),
        ("0", "10^7", "", 2, "from 1 to 1000"),
        ("1", "-5", "", 2, "whole number"),
        ("1", "5", "a112=2", 2, "from -1 to 1"),
        ("1", "5", "a113=0", 2, "add up to 4"),
        ("1", "5", "a112=0,a112=1", 2, "another value"),
        ("3", "5", "a112=-2..4", 2, "from -3 to 3"),
        ("3", "5", "a112=2..1", 2, "least value"),
        ("3", "5", "a112=a121*a211", 2, "add up to 4"),
        ("3", "5", "a112=a112", 2, "says nothing"),
        ("3", "5", "a112=0..a121", 2, "ends of a range"),
        ("3", "5", "a310=1,a301=2,y<->z", 2, "no form"),
        ("3", "5", "y<->w", 2, "like y<->z"),
    ] {
        let (found, _, error) =
            octad(&["enumerate", "--coefficients", bound, "--discriminant", discriminant, "--fix", fix], b"");
        assert!(found == status && error.contains(message), "{found}: {error}");
    }
}

#[test]
fn the_discriminant_as_a_polynomial() {
    let terms = |degree: &str| {
        octad(&["discriminant-polynomial", "--degree", degree, "--output", "-"], b"").1.replace('\n', "")
    };
    let cubic = "3x^3 - 7x^2y + 2x^2z + 5xy^2 - xyz + 8xz^2 - 4y^3 + 6y^2z - 9yz^2 + z^3";
    let value = octad::discriminant(cubic, ()).unwrap().discriminant;
    let names = "[a300, a210, a201, a120, a111, a102, a030, a021, a012, a003]";
    let conic = "-matdet([2*a200, a110, a101; a110, 2*a020, a011; a101, a011, 2*a002]) / 2";
    let checks = [
        format!("{} == {conic}", terms("2")),
        format!("substvec(D, {names}, [3, -7, 2, 5, -1, 8, -4, 6, -9, 1]) == {value}"),
    ];
    assert_in_gp(&format!("D = {};\n", terms("3")), &checks.each_ref().map(String::as_str));
}

/// The least |Δ| with coefficients up to 1 is 4727, so the list of the narrow search is not that of the wide one.
#[test]
fn a_job_of_another_search_is_refused() {
    let [narrow, wide] = ["4000", "5000"].map(|bound| Run::new(&Search::new(1, bound), 1, Some(1)).unwrap());
    let mut job = narrow.job(0).unwrap();
    assert!(wide.worker(None).unwrap().advance(&mut job, ()).is_err());
    let mut worker = narrow.worker(None).unwrap();
    while !job.is_finished() {
        worker.advance(&mut job, ()).unwrap();
    }
    assert!(wide.merge([job.clone()]).is_err());
    assert!(Run::open(&narrow.manifest()).unwrap().merge([job]).is_ok());
}
