// Runs a search on a real Slurm, which it starts on loopback and stops again. The last task is told that its
// time is up, one is killed, and one is requeued. No other may run again. The daemons need root.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as install from "./install.js";
import { native } from "./native.js";
import { fail, root, say } from "./shell.js";

if (process.getuid?.() !== 0) fail("Slurm's daemons need root");
install.rust();
install.slurm();
native();

const home = mkdtempSync(join(tmpdir(), "octad-slurm-"));
const [octad, folder, socket] = [join(root, "target", "debug", "octad"), join(home, "run"), join(home, "munge")];
const env = { ...process.env, SLURM_CONF: join(home, "slurm.conf") };
chmodSync(home, 0o755);
writeFileSync(join(home, "key"), randomBytes(128), { mode: 0o600 });
writeFileSync(
  env.SLURM_CONF,
  `ClusterName=octad
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=root
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=${socket},cred_expire=5
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=sched_interval=1,batch_sched_delay=0
MaxArraySize=4
StateSaveLocation=${home}/state
SlurmdSpoolDir=${home}/spool
SlurmctldPidFile=${home}/slurmctld.pid
SlurmdPidFile=${home}/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=4096
PartitionName=all Nodes=localhost Default=YES State=UP
`,
);

/** @param {string} program @param {string[]} words */
const ask = (program, ...words) => execFileSync(program, words, { env, encoding: "utf8", stdio: "pipe" }).trim();

/** @template T @param {string} what @param {() => T} test @returns {Promise<T>} */
async function until(what, test) {
  for (let tries = 0; tries < 1500; tries++) {
    await sleep(200);
    try {
      const outcome = test();
      if (outcome) return outcome;
    } catch {
      // The daemons take a moment to answer.
    }
  }
  throw new Error(`waited in vain for ${what}`);
}

const munge = [
  `--key-file=${home}/key`,
  `--socket=${socket}`,
  `--pid-file=${home}/munge.pid`,
  `--seed-file=${home}/seed`,
];
const daemons = [spawn("munged", ["-F", "-f", ...munge], { stdio: "ignore" })];
try {
  await sleep(500);
  daemons.push(spawn("slurmctld", ["-D"], { env, stdio: "ignore" }));
  daemons.push(spawn("slurmd", ["-D", "-N", "localhost"], { env, stdio: "ignore" }));
  await until("the node", () => ask("sinfo", "-h", "-o", "%t") === "idle");

  const fix = "a112=0,a121=1,a211=1,a022=0,a013=1,a031=1,a004=0";
  const search = ["--coefficients", "9", "--discriminant", "10^7", "--fix", fix];
  const { script, tasks, jobs } = JSON.parse(ask(octad, "jobs", "slurm", folder, ...search, "--jobs", "19", "--json"));
  assert.deepEqual([tasks, jobs], [4, 19]);
  const array = ask("sbatch", "--parsable", script);
  /** The process of one of this array's tasks. @param {number} task */
  const worker = (task) =>
    [...ask("scontrol", "listpids", ask("squeue", "-h", "-j", `${array}_${task}`, "-o", "%A")).matchAll(/^\d+/gm)]
      .map(Number)
      .find((pid) => readFileSync(`/proc/${pid}/comm`, "utf8") === "octad\n");
  const all = [0, 1, 2, 3];
  /** @param {number} task */
  const record = (task) => ask("scontrol", "show", "job", `${array}_${task}`);
  const restarts = () => all.map((task) => Number(record(task).match(/Restarts=(\d+)/)?.[1]));
  // Held still, each is certain to be running when another is disturbed.
  const held = await Promise.all(
    all.map((task) =>
      until(`task ${task}`, () => {
        const pid = worker(task);
        return pid && process.kill(pid, "SIGSTOP") ? pid : 0;
      }),
    ),
  );
  assert.match(record(3), new RegExp(`^JobId=${array} .*MinMemoryNode=1G`, "s"), "the last task has the array's id");

  ask("scancel", "--batch", "--signal=USR1", `${array}_3`);
  await until("the last task to ask for another run", () => restarts()[3] === 1);
  assert.deepEqual(restarts(), [0, 0, 0, 1]);
  assert.deepEqual(all.slice(0, 3).map(worker), held.slice(0, 3));
  say("Signalled the last task. It was requeued, and the others kept their processes");

  process.kill(held[0] ?? Number.NaN, "SIGKILL");
  ask("scontrol", "requeue", `${array}_1`);
  process.kill(held[2] ?? Number.NaN, "SIGCONT");
  say("Killed task 0, and requeued task 1");
  await until("the array", () => ask("squeue", "-h") === "");

  for (const task of all) assert.match(record(task), /JobState=COMPLETED/);
  assert.deepEqual(restarts(), [1, 1, 0, 1]);
  const list = ask(octad, "jobs", "merge", folder);
  assert.equal(list, ask(octad, "enumerate", ...search));
  say(`Those three ran again, and the ${list.split("\n").length} forms are those of one plain run`);

  const traces = join(home, "traces");
  const count = JSON.parse(
    ask(
      octad,
      "jobs",
      "slurm",
      traces,
      "--count",
      "klein",
      "--bound",
      "30000",
      "--jobs",
      "6",
      "--memory",
      "300",
      "--json",
    ),
  );
  ask("sbatch", count.script);
  await until("the count", () => ask("squeue", "-h") === "");
  assert.equal(ask(octad, "jobs", "merge", traces), ask(octad, "count", "klein", "--bound", "30000", "--compact"));
  say("A count in six jobs gave the lines of one plain run");
} finally {
  for (const daemon of daemons.reverse()) daemon.kill();
  await sleep(1000);
  rmSync(home, { recursive: true, force: true });
}
