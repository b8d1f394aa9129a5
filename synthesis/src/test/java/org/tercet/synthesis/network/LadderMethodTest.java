package org.tercet.synthesis.network;

class LadderMethodTest extends MethodTest {
  @Override
  Method method() {
    return new LadderMethod();
  }
}
