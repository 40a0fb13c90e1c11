import counterTest from './Counter.test';

export default function testsuite() {
  counterTest();
}
