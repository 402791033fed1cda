import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type Assignment, serve } from "./serve";

await serve(parentPort as MessagePort, workerData as Assignment[]);
